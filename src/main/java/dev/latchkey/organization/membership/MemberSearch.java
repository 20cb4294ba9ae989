package dev.latchkey.organization.membership;

import dev.latchkey.platform.paging.SearchRequest;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** A page of an organisation's members. */
public class MemberSearch extends SearchRequest {
    @RestQuery("role")
    public @Nullable String role;
}
