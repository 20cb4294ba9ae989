package dev.latchkey.organization.membership;

import dev.latchkey.identity.audit.SecurityEvent;
import dev.latchkey.identity.audit.SecurityLog;
import dev.latchkey.identity.role.RoleView;
import dev.latchkey.identity.user.Account;
import dev.latchkey.organization.history.Doer;
import dev.latchkey.organization.history.OrganizationAction;
import dev.latchkey.organization.history.OrganizationEvent;
import dev.latchkey.organization.history.OrganizationLog;
import dev.latchkey.platform.access.Permissions;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Writes who belongs, and tells the logs. The caller holds the organisation's lock, and has checked the right to do it. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
public class Roster {
    private final MemberRepository members;
    private final OrganizationLog log;
    private final SecurityLog securityLog;

    Roster(MemberRepository members, OrganizationLog log, SecurityLog securityLog) {
        this.members = members;
        this.log = log;
        this.securityLog = securityLog;
    }

    /** Returns whether they were no member yet. One who is keeps their role. */
    public boolean add(UUID organizationId, Account user, RoleView role, Doer by) {
        boolean isNew = members.add(organizationId, user.id(), role.id());
        if (isNew) {
            tell(
                    SecurityEvent.ORGANIZATION_JOINED,
                    user.id(),
                    new OrganizationEvent(
                            organizationId,
                            OrganizationAction.MEMBER_ADDED,
                            by,
                            user.id(),
                            user.email(),
                            Map.of("role", role.name())));
        }
        return isNew;
    }

    /** One who is a member already gets the role only if it holds more than theirs. */
    public void addOrRaise(UUID organizationId, Account user, RoleView role, Doer by) {
        if (!add(organizationId, user, role, by)) {
            List<String> held =
                    members.claims(organizationId, user.id()).orElseThrow().permissions();
            if (Permissions.exceed(role.permissions(), held)) {
                changeRole(
                        organizationId, members.find(organizationId, user.id()).orElseThrow(), role, by);
            }
        }
    }

    public void changeRole(UUID organizationId, MemberView member, RoleView role, Doer by) {
        members.changeRole(organizationId, member.userId(), role.id());
        tell(
                SecurityEvent.ORGANIZATION_ROLE_CHANGED,
                member.userId(),
                new OrganizationEvent(
                        organizationId,
                        OrganizationAction.MEMBER_UPDATED,
                        by,
                        member.userId(),
                        member.email(),
                        Map.of("role", role.name(), "previous_role", member.role())));
    }

    public void remove(UUID organizationId, UUID userId, @Nullable String email, String role, Doer by) {
        members.remove(organizationId, userId);
        tell(
                SecurityEvent.ORGANIZATION_LEFT,
                userId,
                new OrganizationEvent(
                        organizationId, OrganizationAction.MEMBER_REMOVED, by, userId, email, Map.of("role", role)));
    }

    private void tell(SecurityEvent kind, UUID userId, OrganizationEvent event) {
        Map<String, String> details = new HashMap<>(event.details());
        details.put("organization_id", event.organizationId().toString());
        if (userId.equals(event.by().id())) {
            securityLog.record(userId, kind, details);
        } else {
            securityLog.recordByOther(userId, kind, details);
        }
        log.record(event);
    }
}
