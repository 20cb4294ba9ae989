package dev.latchkey.organization.membership;

import dev.latchkey.platform.error.ApiException;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Optional;
import java.util.UUID;

/** The one door to an organisation. It asks the database and never a token, and to a non-member there is none. */
@ApplicationScoped
public class OrganizationAccess {
    private final OrganizationRepository organizations;
    private final MemberRepository members;

    OrganizationAccess(OrganizationRepository organizations, MemberRepository members) {
        this.organizations = organizations;
        this.members = members;
    }

    public Standing of(Agent agent, UUID organizationId) {
        Optional<Standing> standing = agent instanceof Agent.User user
                ? members.claims(organizationId, user.account().id())
                        .map(claims -> new Standing(claims.role(), claims.permissions()))
                : Optional.of(Standing.OF_STAFF).filter(staff -> organizations.exists(organizationId));
        return standing.orElseThrow(() -> ApiException.notFound("organisation"));
    }

    /** Changes take turns, so that each is judged by the roles which the one before it left. */
    @Transactional(Transactional.TxType.MANDATORY)
    public Standing lock(Agent agent, UUID organizationId) {
        organizations.lock(organizationId);
        return of(agent, organizationId);
    }
}
