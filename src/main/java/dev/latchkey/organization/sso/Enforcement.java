package dev.latchkey.organization.sso;

import dev.latchkey.access.session.Session;
import dev.latchkey.access.session.SessionRepository;
import dev.latchkey.identity.user.Account;
import dev.latchkey.organization.domain.Jurisdiction;
import dev.latchkey.organization.membership.MemberRepository;
import dev.latchkey.organization.role.OrganizationPermissions;
import dev.latchkey.platform.access.Permissions;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.error.ErrorCode;
import dev.latchkey.platform.text.Domains;
import dev.latchkey.signin.gate.SingleSignOn;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;

/** Says who must, and who may, come in through their organisation's connection. */
@ApplicationScoped
class Enforcement implements SingleSignOn {
    private final SsoConnectionRepository connections;
    private final SsoIdentityRepository identities;
    private final Jurisdiction jurisdiction;
    private final MemberRepository members;
    private final SessionRepository sessions;

    Enforcement(
            SsoConnectionRepository connections,
            SsoIdentityRepository identities,
            Jurisdiction jurisdiction,
            MemberRepository members,
            SessionRepository sessions) {
        this.connections = connections;
        this.identities = identities;
        this.jurisdiction = jurisdiction;
        this.members = members;
        this.sessions = sessions;
    }

    /** Owners are spared, as a client secret expires. So are those for whom no provider may speak. */
    @Override
    public boolean isRequiredOf(Account account) {
        return connectionOf(account)
                .filter(connection -> connection.isEnforced() && !isOwner(connection, account))
                .isPresent();
    }

    @Override
    public boolean isRequiredAt(String email) {
        return connections
                .at(Domains.of(email))
                .filter(SsoConnection::isEnforced)
                .isPresent();
    }

    @Override
    public boolean stillVouchesFor(Account account) {
        return connectionOf(account)
                .filter(connection ->
                        maySignIn(connection, account) && identities.isLinked(connection.id(), account.id()))
                .isPresent();
    }

    @Override
    public Session adopt(Account account, Session opened) {
        SsoConnection connection = connectionOf(account).orElseThrow(() -> new ApiException(ErrorCode.FORBIDDEN));
        identities.mark(opened.id(), connection.id());
        return sessions.actAs(
                        opened.id(),
                        members.idOf(connection.organizationId(), account.id()).orElse(null))
                .orElseThrow();
    }

    /** The one that may speak for this account, if any. */
    Optional<SsoConnection> connectionOf(Account account) {
        return connections.at(Domains.of(account.email())).filter(connection -> !jurisdiction.isBeyondAny(account));
    }

    /** An admin who could point the connection at an issuer of their own must not become an owner by it. */
    boolean maySignIn(SsoConnection connection, Account account) {
        return connection.signsInOwners() || !isOwner(connection, account);
    }

    private boolean isOwner(SsoConnection connection, Account account) {
        return members.claims(connection.organizationId(), account.id())
                .filter(held -> Permissions.cover(held.permissions(), OrganizationPermissions.DELETE))
                .isPresent();
    }
}
