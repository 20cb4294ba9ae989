package dev.latchkey.organization.sso;

import dev.latchkey.identity.audit.SecurityEvent;
import dev.latchkey.identity.audit.SecurityLog;
import dev.latchkey.identity.user.Account;
import dev.latchkey.identity.user.AccountRepository;
import dev.latchkey.identity.user.User;
import dev.latchkey.identity.user.UserData;
import dev.latchkey.identity.user.UserOrigin;
import dev.latchkey.identity.user.Users;
import dev.latchkey.organization.domain.Jurisdiction;
import dev.latchkey.organization.history.Doer;
import dev.latchkey.organization.history.OrganizationAction;
import dev.latchkey.organization.history.OrganizationEvent;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.error.ErrorCode;
import dev.latchkey.platform.text.Domains;
import dev.latchkey.signin.social.provider.TenantIssuer;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** Decides which account an organisation's provider signs in to, and makes its user a member. */
@ApplicationScoped
class SsoAccounts implements UserData {
    private static final Map<String, String> BY_SSO = Map.of("provider", "sso");

    private final SsoConnectionRepository connections;
    private final SsoIdentityRepository identities;
    private final Enforcement enforcement;
    private final Jurisdiction jurisdiction;
    private final AccountRepository accounts;
    private final Users users;
    private final SsoMemberships memberships;
    private final SecurityLog log;

    SsoAccounts(
            SsoConnectionRepository connections,
            SsoIdentityRepository identities,
            Enforcement enforcement,
            Jurisdiction jurisdiction,
            AccountRepository accounts,
            Users users,
            SsoMemberships memberships,
            SecurityLog log) {
        this.connections = connections;
        this.identities = identities;
        this.enforcement = enforcement;
        this.jurisdiction = jurisdiction;
        this.accounts = accounts;
        this.users = users;
        this.memberships = memberships;
        this.log = log;
    }

    @Transactional
    UUID resolve(SsoConnection asked, TenantIssuer.Assertion who) {
        String email = vouchedEmail(asked, who);
        accounts.lockAddress(email);
        Optional<Account> known = identities
                .userOf(asked.id(), who.subject())
                .map(accounts::lock)
                .or(() -> accounts.byEmail(email)
                        .map(found -> accounts.lock(found.id()))
                        .filter(locked -> locked.email().equals(email)))
                .or(() -> memberships.userNamed(asked.organizationId(), email).map(accounts::lock));
        memberships.lockAndRequireWelcome(
                asked.organizationId(), email, known.map(Account::id).orElse(null));
        // The connection, its domains or the account may have changed while the provider was being asked.
        SsoConnection connection = connections
                .at(Domains.of(email))
                .filter(present -> present.id().equals(asked.id()))
                .orElseThrow(SsoAccounts::beyond);
        Account account = known.map(found -> requireCovered(connection, found)).orElseGet(() -> create(email, who));
        if (identities.userOf(connection.id(), who.subject()).isEmpty()) {
            account = link(connection, who, account);
        } else if (account.email().equals(email)) {
            // The directory may have changed the address, which leaves it unverified.
            account = users.verifyEmail(account.id());
        }
        memberships.join(connection, account);
        connections.noteSignin(connection.id());
        return account.id();
    }

    @Override
    public String section() {
        return "sso_identities";
    }

    @Override
    public List<?> of(UUID userId) {
        return identities.ofUser(userId);
    }

    /**
     * Removing a member is how an owner lets an address go to another person at the provider. One whom a directory removes
     * stays linked until it adds them again, so that their subject stays barred.
     */
    void onOrganizationEvent(@Observes OrganizationEvent event) {
        OrganizationAction unlinking =
                event.by().equals(Doer.DIRECTORY) ? OrganizationAction.MEMBER_ADDED : OrganizationAction.MEMBER_REMOVED;
        if (event.action() == unlinking && event.userId() != null) {
            identities.unlink(event.userId(), event.organizationId());
        }
    }

    private String vouchedEmail(SsoConnection connection, TenantIssuer.Assertion who) {
        String email = who.email();
        if (email == null) {
            throw ApiException.invalid("email", "was not given, or not vouched for, by the organisation's provider");
        }
        List<String> domains = jurisdiction.domainsOf(connection.organizationId());
        if (!domains.contains(Domains.of(email))
                || (who.hostedDomain() != null
                        && Domains.ofMail(who.hostedDomain())
                                .filter(domains::contains)
                                .isEmpty())) {
            throw beyond();
        }
        return email;
    }

    private Account requireCovered(SsoConnection connection, Account account) {
        if (!jurisdiction.covers(connection.organizationId(), account) || !enforcement.maySignIn(connection, account)) {
            throw beyond();
        }
        if (account.isShutOut()) {
            throw new ApiException(account.refusal().orElseThrow());
        }
        return account;
    }

    private Account create(String email, TenantIssuer.Assertion who) {
        User user = new User(email, UserOrigin.SOCIAL);
        who.details().applyTo(user);
        user.verifyEmail();
        Account account = users.create(user, List.of("user"));
        log.record(account.id(), SecurityEvent.SIGNUP, BY_SSO);
        return account;
    }

    /** An address that was given to a new colleague must not open the former one's account. */
    private Account link(SsoConnection connection, TenantIssuer.Assertion who, Account account) {
        if (identities.isLinked(connection.id(), account.id())) {
            throw new ApiException(
                    ErrorCode.CONFLICT,
                    "This address's account is linked to someone else at the organisation's provider.");
        }
        Account claimed = users.claimMailbox(account.id());
        identities.link(connection.id(), who.subject(), account.id());
        log.record(account.id(), SecurityEvent.PROVIDER_LINKED, BY_SSO);
        return claimed;
    }

    private static ApiException beyond() {
        return new ApiException(ErrorCode.FORBIDDEN, "This organisation's provider cannot sign in this address.");
    }
}
