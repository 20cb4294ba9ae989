package dev.latchkey.oauth.authorize;

import dev.latchkey.access.session.Session;
import dev.latchkey.access.token.OrganizationClaims;
import dev.latchkey.oauth.protocol.Scopes;
import dev.latchkey.organization.membership.MemberRepository;
import dev.latchkey.organization.membership.Membership;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Which of a user's organisations a client hears of, under the scope {@code organization}. */
@ApplicationScoped
class OrganizationChoice {
    private final MemberRepository members;

    OrganizationChoice(MemberRepository members) {
        this.members = members;
    }

    /** Empty unless there are several to pick from. */
    List<Membership> options(AuthorizationRequest request, Session session) {
        List<Membership> all = offered(request, session);
        return all.size() > 1 ? all : List.of();
    }

    /** Whether nothing can be assumed: there are several, and the session acts in none. */
    boolean isOpen(AuthorizationRequest request, Session session) {
        return session.organization() == null && !options(request, session).isEmpty();
    }

    /** The membership in the one that was picked, or else in the session's active one, or else in the only one. */
    Optional<UUID> settle(AuthorizationRequest request, Session session, @Nullable String picked) {
        List<Membership> all = offered(request, session);
        OrganizationClaims active = session.organization();
        String wanted = picked == null && active != null ? active.id().toString() : picked;
        return all.stream()
                .map(Membership::organizationId)
                .filter(id -> wanted == null ? all.size() == 1 : id.toString().equals(wanted))
                .findFirst()
                .flatMap(id -> members.idOf(id, session.userId()));
    }

    private List<Membership> offered(AuthorizationRequest request, Session session) {
        return request.access().has(Scopes.ORGANIZATION) ? members.ofUser(session.userId()) : List.of();
    }
}
