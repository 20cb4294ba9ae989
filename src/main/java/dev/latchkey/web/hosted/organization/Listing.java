package dev.latchkey.web.hosted.organization;

import dev.latchkey.organization.membership.MemberSearch;
import dev.latchkey.platform.paging.Page;
import dev.latchkey.platform.paging.SearchRequest;
import dev.latchkey.signin.social.provider.Url;
import dev.latchkey.web.hosted.Action;
import dev.latchkey.web.hosted.Row;
import dev.latchkey.web.hosted.Screen;
import jakarta.ws.rs.core.Response;
import java.util.Objects;

/** A list that can be searched, and turned page by page. */
public final class Listing {
    private static final String FEW = "5";

    private Listing() {}

    /** The start of a list, as a section shows it. */
    public static MemberSearch firstFew() {
        MemberSearch few = new MemberSearch();
        few.limitText = FEW;
        return few;
    }

    public static Screen glimpse(Screen section, String path, Page<Row> rows) {
        section.rows(rows.data());
        return rows.meta().nextCursor() == null ? section : section.action(Action.link("list.all", path));
    }

    public static Response whole(Screen page, String path, SearchRequest asked, Page<Row> rows) {
        String search = Objects.requireNonNullElse(asked.search, "");
        if (rows.meta().nextCursor() != null) {
            page.action(Action.link(
                    "list.more",
                    new Url(path)
                            .with("search", search)
                            .with("cursor", rows.meta().nextCursor())
                            .text()));
        }
        return page.template("organizations/list")
                .data("path", path)
                .data("search", search)
                .rows(rows.data())
                .show();
    }
}
