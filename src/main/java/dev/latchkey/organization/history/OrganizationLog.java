package dev.latchkey.organization.history;

import dev.latchkey.identity.user.Account;
import dev.latchkey.platform.paging.Page;
import dev.latchkey.platform.paging.SearchRequest;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import java.util.Map;
import java.util.UUID;

@ApplicationScoped
public class OrganizationLog {
    private final OrganizationLogRepository entries;
    private final Event<OrganizationEvent> events;

    OrganizationLog(OrganizationLogRepository entries, Event<OrganizationEvent> events) {
        this.entries = entries;
        this.events = events;
    }

    @Transactional(Transactional.TxType.MANDATORY)
    public void record(OrganizationEvent event) {
        entries.add(event);
        events.fire(event);
    }

    /** For a change that is about no one person. */
    @Transactional(Transactional.TxType.MANDATORY)
    public void record(UUID organizationId, OrganizationAction action, Doer by, Map<String, String> details) {
        record(new OrganizationEvent(organizationId, action, by, null, null, details));
    }

    /** The caller has checked who asks. */
    public Page<OrganizationLogEntry> of(UUID organizationId, SearchRequest page) {
        return entries.of(organizationId, page);
    }

    public void forget(Account deleted) {
        entries.forget(deleted.id(), deleted.isEmailVerified() ? deleted.email() : null);
    }
}
