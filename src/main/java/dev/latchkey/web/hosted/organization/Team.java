package dev.latchkey.web.hosted.organization;

import dev.latchkey.access.caller.Caller;
import dev.latchkey.organization.membership.Agent;
import dev.latchkey.organization.membership.OrganizationView;
import dev.latchkey.organization.membership.Standing;
import java.util.UUID;

/** An organisation, as the member who is looking at it finds it. */
record Team(Caller caller, OrganizationView organization, Standing standing) {

    UUID id() {
        return organization.id();
    }

    Agent agent() {
        return Agent.of(caller);
    }

    String path(String rest) {
        return TeamForms.ALL + "/" + id() + rest;
    }
}
