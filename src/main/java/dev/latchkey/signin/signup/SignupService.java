package dev.latchkey.signin.signup;

import dev.latchkey.access.captcha.Captcha;
import dev.latchkey.identity.audit.SecurityEvent;
import dev.latchkey.identity.audit.SecurityLog;
import dev.latchkey.identity.consent.Consents;
import dev.latchkey.identity.password.NewPasswords;
import dev.latchkey.identity.user.Account;
import dev.latchkey.identity.user.AccountRepository;
import dev.latchkey.identity.user.User;
import dev.latchkey.identity.user.UserOrigin;
import dev.latchkey.identity.user.Users;
import dev.latchkey.platform.db.Transactions;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.signin.gate.SingleSignOn;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
public class SignupService {
    private final AccountRepository accounts;
    private final Users users;
    private final NewPasswords passwords;
    private final Consents consents;
    private final VerificationMails verification;
    private final SecurityLog log;
    private final Captcha captcha;
    private final SignupPolicy policy;
    private final SignupInvitations invitations;
    private final SingleSignOn sso;

    SignupService(
            AccountRepository accounts,
            Users users,
            NewPasswords passwords,
            Consents consents,
            VerificationMails verification,
            SecurityLog log,
            Captcha captcha,
            SignupPolicy policy,
            SignupInvitations invitations,
            SingleSignOn sso) {
        this.accounts = accounts;
        this.users = users;
        this.passwords = passwords;
        this.consents = consents;
        this.verification = verification;
        this.log = log;
        this.captcha = captcha;
        this.policy = policy;
        this.invitations = invitations;
        this.sso = sso;
    }

    public Account signUp(SignupRequest request) {
        sso.requireOpenAt(request.email);
        String invitation = request.invitationToken;
        if (invitation == null) {
            policy.requireOpenTo(request.email);
        } else {
            invitations.requireFor(invitation, request.email);
        }
        captcha.require(request.captchaToken);
        User user = new User(request.email, UserOrigin.SIGNUP);
        user.username = request.username;
        request.applyTo(user);
        user.changePassword(passwords.checkAndHash("password", request.password, request.email));
        return Transactions.call(() -> {
            Account account = users.create(user, List.of("user"));
            if (request.consents != null) {
                request.consents.forEach(consent -> consents.record(account.id(), consent));
            }
            log.record(account.id(), SecurityEvent.SIGNUP);
            if (invitation == null) {
                verification.send(account);
                return account;
            }
            Account verified = users.verifyEmail(account.id());
            invitations.redeem(invitation, verified);
            return verified;
        });
    }

    Availability availability(@Nullable String email, @Nullable String username) {
        if (email == null && username == null) {
            throw ApiException.invalid("email", "or username is required");
        }
        return new Availability(
                email == null ? null : !accounts.isEmailTaken(email),
                username == null ? null : !accounts.isUsernameTaken(username));
    }
}
