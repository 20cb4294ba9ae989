package dev.latchkey.web.hosted.organization;

import dev.latchkey.access.caller.Caller;
import dev.latchkey.organization.membership.Agent;
import dev.latchkey.organization.membership.OrganizationView;
import dev.latchkey.organization.membership.Standing;
import java.util.UUID;

/** An organisation, as the member who is looking at it finds it. */
public record Team(Caller caller, OrganizationView organization, Standing standing) {

    public UUID id() {
        return organization.id();
    }

    public Agent agent() {
        return Agent.of(caller);
    }

    public String path(String rest) {
        return TeamForms.ALL + "/" + id() + rest;
    }
}
