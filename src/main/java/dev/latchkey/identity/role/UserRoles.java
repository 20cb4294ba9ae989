package dev.latchkey.identity.role;

import dev.latchkey.identity.audit.SecurityEvent;
import dev.latchkey.identity.audit.SecurityLog;
import dev.latchkey.identity.user.UserEvent;
import dev.latchkey.platform.paging.Page;
import dev.latchkey.platform.paging.PageRequest;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** Who holds which role. The caller of a change holds the user's lock. */
@ApplicationScoped
@Transactional
public class UserRoles {
    private final RoleRepository roles;
    private final SecurityLog log;
    private final Event<Object> events;

    UserRoles(RoleRepository roles, SecurityLog log, Event<Object> events) {
        this.roles = roles;
        this.log = log;
        this.events = events;
    }

    public Page<RoleView> list(UUID userId, PageRequest page) {
        return roles.heldBy(userId, page).map(Role::view);
    }

    /** Returns whether the user lacked the role. */
    public boolean assign(UUID userId, RoleView role) {
        boolean isNew = announceIf(roles.grant(userId, role.id()), userId, role, SecurityEvent.ROLE_ASSIGNED);
        if (isNew) {
            events.fire(new RightsGained(userId));
        }
        return isNew;
    }

    /** Returns whether the user had the role. */
    public boolean remove(UUID userId, RoleView role) {
        return announceIf(roles.withdraw(userId, role.id()), userId, role, SecurityEvent.ROLE_REMOVED);
    }

    public void replace(UUID userId, List<RoleView> wanted) {
        List<UUID> kept = wanted.stream().map(RoleView::id).toList();
        roles.heldBy(userId).stream()
                .filter(role -> !kept.contains(role.id))
                .forEach(role -> remove(userId, role.view()));
        wanted.forEach(role -> assign(userId, role));
    }

    private boolean announceIf(boolean changed, UUID userId, RoleView role, SecurityEvent event) {
        if (changed) {
            log.record(userId, event, Map.of("role", role.name()));
            events.fire(new UserEvent(userId, UserEvent.Kind.UPDATED));
        }
        return changed;
    }
}
