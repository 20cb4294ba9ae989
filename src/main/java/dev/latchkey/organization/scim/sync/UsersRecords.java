package dev.latchkey.organization.scim.sync;

import com.fasterxml.jackson.annotation.JsonRawValue;
import dev.latchkey.identity.user.AccountRepository;
import dev.latchkey.identity.user.UserData;
import dev.latchkey.identity.user.UserEvent;
import dev.latchkey.organization.membership.OrganizationRepository;
import dev.latchkey.organization.scim.store.DirectoryUser;
import dev.latchkey.organization.scim.store.DirectoryUserRepository;
import dev.latchkey.organization.scim.store.GroupMemberRepository;
import io.quarkus.runtime.annotations.RegisterForReflection;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Instant;
import java.util.List;
import java.util.UUID;

/** What a user's export and their deletion mean for directories' records of them. */
@ApplicationScoped
class UsersRecords implements UserData {
    private final DirectoryUserRepository records;
    private final GroupMemberRepository groups;
    private final AccountRepository accounts;
    private final OrganizationRepository organizations;

    UsersRecords(
            DirectoryUserRepository records,
            GroupMemberRepository groups,
            AccountRepository accounts,
            OrganizationRepository organizations) {
        this.records = records;
        this.groups = groups;
        this.accounts = accounts;
        this.organizations = organizations;
    }

    @Override
    public String section() {
        return "directories";
    }

    @Override
    public List<Exported> of(UUID userId) {
        return records.about(accounts.get(userId)).stream()
                .map(record -> new Exported(
                        record.organizationId(),
                        record.resource().attributes().toString(),
                        groups.groupNamesOf(record.id()),
                        record.resource().createdAt()))
                .toList();
    }

    /** The directory then finds them gone, and may create them anew. A bar on their address stays. */
    void onUserEvent(@Observes UserEvent event) {
        if (event.kind() == UserEvent.Kind.DELETED) {
            for (DirectoryUser record : records.about(accounts.get(event.userId()))) {
                organizations.lock(record.organizationId());
                records.remove(record.id());
            }
        }
    }

    @RegisterForReflection
    record Exported(UUID organizationId, @JsonRawValue String attributes, List<String> groups, Instant createdAt) {}
}
