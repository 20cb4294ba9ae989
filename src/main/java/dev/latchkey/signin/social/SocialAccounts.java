package dev.latchkey.signin.social;

import dev.latchkey.identity.audit.SecurityEvent;
import dev.latchkey.identity.audit.SecurityLog;
import dev.latchkey.identity.user.Account;
import dev.latchkey.identity.user.AccountRepository;
import dev.latchkey.identity.user.User;
import dev.latchkey.identity.user.UserOrigin;
import dev.latchkey.identity.user.Users;
import dev.latchkey.messaging.mail.Letter;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.error.ErrorCode;
import dev.latchkey.signin.gate.SingleSignOn;
import dev.latchkey.signin.signup.SignupPolicy;
import dev.latchkey.signin.signup.VerificationMails;
import dev.latchkey.signin.social.provider.Identity;
import dev.latchkey.signin.social.provider.Identity.EmailTrust;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** Decides which account an identity signs in to: the one it is linked to, the one with its email, or a new one. */
@ApplicationScoped
class SocialAccounts {

    private final ConnectionRepository repository;
    private final Connections connections;
    private final AccountRepository accounts;
    private final Users users;
    private final SecurityLog log;
    private final VerificationMails verification;
    private final SignupPolicy policy;
    private final SingleSignOn sso;

    SocialAccounts(
            ConnectionRepository repository,
            Connections connections,
            AccountRepository accounts,
            Users users,
            SecurityLog log,
            VerificationMails verification,
            SignupPolicy policy,
            SingleSignOn sso) {
        this.repository = repository;
        this.connections = connections;
        this.accounts = accounts;
        this.users = users;
        this.log = log;
        this.verification = verification;
        this.policy = policy;
        this.sso = sso;
    }

    /** Returns holding the user's lock. Whether they may have a session is for the gate to say. */
    @Transactional(Transactional.TxType.MANDATORY)
    UUID resolve(Identity identity) {
        Optional<Account> owner = repository.lockAndFindOwner(identity).map(accounts::lock);
        if (owner.isPresent() && repository.refresh(owner.get().id(), identity)) {
            return returning(owner.get(), identity);
        }
        String email = identity.email();
        if (email == null) {
            throw ApiException.invalid(
                    "email",
                    "was not given by " + identity.provider().title()
                            + ": allow it there, or sign up and then link the provider");
        }
        // Two providers may bring the same new address at once.
        accounts.lockAddress(email);
        return accounts.byEmail(email)
                .map(found -> accounts.lock(found.id()))
                .filter(locked -> locked.email().equals(email))
                .map(account -> join(account, identity))
                .orElseGet(() -> create(email, identity));
    }

    /** The provider may vouch today for an address that it did not vouch for when the account was made. */
    private UUID returning(Account account, Identity identity) {
        if (!account.isEmailVerified()
                && !account.isShutOut()
                && identity.trust() == EmailTrust.VOUCHED
                && account.email().equals(identity.email())) {
            users.verifyEmail(account.id());
        }
        return account.id();
    }

    private UUID join(Account account, Identity identity) {
        if (identity.trust() != EmailTrust.VOUCHED) {
            throw new ApiException(
                    ErrorCode.EMAIL_EXISTS,
                    "An account with this email address exists. Sign in to it, then link "
                            + identity.provider().title() + ".");
        }
        if (!account.isShutOut()) {
            sso.requireOpenTo(account);
            connections.link(users.claimMailbox(account.id()), identity);
        }
        return account.id();
    }

    private UUID create(String email, Identity identity) {
        sso.requireOpenAt(email);
        policy.requireOpenTo(email);
        User user = new User(email, UserOrigin.SOCIAL);
        identity.details().applyTo(user);
        if (identity.trust() != EmailTrust.UNVERIFIED) {
            user.verifyEmail();
        }
        Account account = users.create(user, List.of("user"));
        repository.add(account.id(), identity);
        log.record(
                account.id(),
                SecurityEvent.SIGNUP,
                Map.of("provider", identity.provider().id()));
        if (!account.isEmailVerified()) {
            // The mail names the provider, since its reader may not be who signed up.
            verification.send(
                    account,
                    new Letter("social", "verify")
                            .with("provider", identity.provider().title()));
        }
        return account.id();
    }
}
