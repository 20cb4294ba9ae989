package dev.latchkey.web.hosted.organization;

import dev.latchkey.organization.membership.MemberRoleRequest;
import dev.latchkey.organization.membership.MemberSearch;
import dev.latchkey.organization.membership.MemberView;
import dev.latchkey.organization.membership.Members;
import dev.latchkey.organization.role.OrganizationPermissions;
import dev.latchkey.platform.access.Public;
import dev.latchkey.platform.input.PostedForm;
import dev.latchkey.platform.paging.Page;
import dev.latchkey.web.hosted.Action;
import dev.latchkey.web.hosted.Field;
import dev.latchkey.web.hosted.PageRoutes;
import dev.latchkey.web.hosted.Row;
import dev.latchkey.web.hosted.Screen;
import dev.latchkey.web.hosted.Words;
import dev.latchkey.web.hosted.account.AccountForms;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;

/** An organisation's members, and each one's role. */
@Path(TeamForms.ALL + "/{id}/members")
@PageRoutes(optional = true)
public class MembersPage implements TeamSection {
    private final TeamForms forms;
    private final Members members;

    MembersPage(TeamForms forms, Members members) {
        this.forms = forms;
        this.members = members;
    }

    @GET
    @Public
    @Operation(hidden = true)
    public Response list(@RestPath UUID id, @BeanParam MemberSearch asked) {
        return forms.within(id, team -> {
            Screen page = forms.page(team, "members");
            return Listing.whole(page, team.path("/members"), asked, rows(team, asked, page.words()));
        });
    }

    @GET
    @Path("/{user}")
    @Public
    @Operation(hidden = true)
    public Response show(@RestPath UUID id, @RestPath UUID user) {
        return forms.within(id, team -> member(team, user).show());
    }

    @POST
    @Path("/{user}")
    @Public
    @Operation(hidden = true)
    public Response changeRole(@RestPath UUID id, @RestPath UUID user, InputStream body) {
        return forms.within(
                id,
                team -> member(team, user).submit(PostedForm.read(body), entries -> {
                    members.changeRole(
                            team.agent(),
                            id,
                            user,
                            entries.as(MemberRoleRequest.class).role());
                    return forms.done(team, "role");
                }));
    }

    @POST
    @Path("/{user}/remove")
    @Public
    @Operation(hidden = true)
    public Response remove(@RestPath UUID id, @RestPath UUID user) {
        return forms.within(id, team -> {
            AccountForms.unlessGone(() -> members.remove(team.agent(), id, user));
            return user.equals(team.caller().id()) ? forms.backToAccount() : forms.done(team, "removed");
        });
    }

    @Override
    public int order() {
        return 20;
    }

    @Override
    public Optional<Screen> section(Team team) {
        if (!team.standing().holds(OrganizationPermissions.READ_MEMBERS)) {
            return Optional.empty();
        }
        Screen section = forms.section(team, "members");
        return Optional.of(
                Listing.glimpse(section, team.path("/members"), rows(team, Listing.firstFew(), section.words())));
    }

    private Screen member(Team team, UUID user) {
        MemberView member = members.get(team.agent(), team.id(), user);
        String path = team.path("/members/" + user);
        return forms.page(team, "member")
                .data("account", member.email())
                .form(path, forms.roleChoice(team, member.role()))
                .action(Action.post("member.remove", path + "/remove").dangerous());
    }

    private Page<Row> rows(Team team, MemberSearch asked, Words words) {
        Set<String> changeable = team.standing().holds(OrganizationPermissions.WRITE_MEMBERS)
                ? forms.roleChoice(team, "").choices().stream()
                        .map(Field.Choice::value)
                        .collect(Collectors.toSet())
                : Set.of();
        return members.list(team.agent(), team.id(), asked).map(member -> {
            Row row = Row.of(Objects.requireNonNullElse(member.fullName(), member.email()))
                    .badge(member.userId().equals(team.caller().id()) ? words.text("badge.you") : null)
                    .detail(
                            TeamForms.roleName(member.role(), words),
                            member.fullName() == null ? null : member.email());
            return changeable.contains(member.role())
                    ? row.action(Action.link("members.change", team.path("/members/" + member.userId())))
                    : row;
        });
    }
}
