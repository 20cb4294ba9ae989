package dev.latchkey.organization.sso;

import dev.latchkey.identity.user.Account;
import dev.latchkey.organization.history.Doer;
import dev.latchkey.organization.membership.OrganizationRepository;
import dev.latchkey.organization.membership.Roster;
import dev.latchkey.organization.role.OrganizationRoles;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.error.ErrorCode;
import io.quarkus.arc.All;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The membership that comes with signing in. */
@ApplicationScoped
class SsoMemberships {
    private final OrganizationRepository organizations;
    private final OrganizationRoles roles;
    private final Roster roster;
    private final List<Provisioning> directories;

    SsoMemberships(
            OrganizationRepository organizations,
            OrganizationRoles roles,
            Roster roster,
            @All List<Provisioning> directories) {
        this.organizations = organizations;
        this.roles = roles;
        this.roster = roster;
        this.directories = directories;
    }

    Optional<UUID> userNamed(UUID organizationId, String email) {
        return directories.stream()
                .flatMap(directory -> directory.userNamed(organizationId, email).stream())
                .findFirst();
    }

    void lockAndRequireWelcome(UUID organizationId, String email, @Nullable UUID userId) {
        organizations.lock(organizationId);
        if (directories.stream().anyMatch(directory -> directory.bars(organizationId, email, userId))) {
            throw new ApiException(ErrorCode.FORBIDDEN, "The organisation's directory has removed this person.");
        }
    }

    /** A member keeps their role. */
    void join(SsoConnection connection, Account account) {
        roster.add(connection.organizationId(), account, roles.keep(connection.defaultRole()), Doer.PROVIDER);
    }
}
