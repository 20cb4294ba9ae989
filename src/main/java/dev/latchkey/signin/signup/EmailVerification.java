package dev.latchkey.signin.signup;

import dev.latchkey.access.session.SigninResult;
import dev.latchkey.identity.audit.LoginHistory;
import dev.latchkey.identity.audit.SecurityEvent;
import dev.latchkey.identity.audit.SigninMethod;
import dev.latchkey.identity.challenge.ChallengeType;
import dev.latchkey.identity.challenge.Challenges;
import dev.latchkey.identity.challenge.Proof;
import dev.latchkey.identity.password.NewPasswords;
import dev.latchkey.identity.user.Account;
import dev.latchkey.identity.user.AccountRepository;
import dev.latchkey.identity.user.Users;
import dev.latchkey.platform.db.Transactions;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.error.ErrorCode;
import dev.latchkey.platform.error.Outcome;
import dev.latchkey.signin.gate.MailboxPasswords;
import dev.latchkey.signin.gate.SigninGate;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Proves an address. With a password it is slow: call it outside a transaction. A refused one spends nothing. */
@ApplicationScoped
public class EmailVerification {

    private static final ChallengeType TYPE = ChallengeType.EMAIL_VERIFICATION;
    private static final SigninMethod METHOD = SigninMethod.EMAIL_VERIFICATION;

    private final AccountRepository accounts;
    private final Users users;
    private final Challenges challenges;
    private final LoginHistory history;
    private final SigninGate gate;
    private final NewPasswords passwords;
    private final MailboxPasswords mailboxPasswords;

    EmailVerification(
            AccountRepository accounts,
            Users users,
            Challenges challenges,
            LoginHistory history,
            SigninGate gate,
            NewPasswords passwords,
            MailboxPasswords mailboxPasswords) {
        this.accounts = accounts;
        this.users = users;
        this.challenges = challenges;
        this.history = history;
        this.gate = gate;
        this.passwords = passwords;
        this.mailboxPasswords = mailboxPasswords;
    }

    /** Proves the address and opens no session. */
    public void verifyOnly(String token, @Nullable String password) {
        String hash = hashForHolder(token, password);
        QuarkusTransaction.requiringNew()
                .run(() -> accept(
                        challenges
                                .spendMailed(TYPE, token)
                                .orElseThrow(() -> new ApiException(ErrorCode.VERIFICATION_FAILED))
                                .id(),
                        hash));
    }

    public Outcome<SigninResult> verify(VerifyEmailRequest request) {
        String token = request.token;
        if (token != null) {
            String hash = hashForHolder(token, request.password);
            return Transactions.call(() -> finish(challenges.spendToken(TYPE, token), null, hash, request));
        }
        String email = request.email;
        String code = request.code;
        if (email == null || code == null) {
            throw ApiException.invalid(code == null ? "code" : "email", "is required, unless you give token");
        }
        String hash = hash(request.password, email);
        return Transactions.call(() -> {
            Optional<UUID> userId = accounts.byEmail(email).map(Account::id);
            return finish(
                    userId.flatMap(id -> challenges.spendCode(id, TYPE, code)), userId.orElse(null), hash, request);
        });
    }

    private Outcome<SigninResult> finish(
            Optional<Proof> proof, @Nullable UUID claimedUser, @Nullable String hash, VerifyEmailRequest request) {
        if (proof.isEmpty()) {
            return history.refuse(claimedUser, request.email, METHOD, ErrorCode.VERIFICATION_FAILED);
        }
        accept(proof.get().userId(), hash);
        return gate.admit(proof.get().userId(), METHOD, request);
    }

    private void accept(UUID userId, @Nullable String hash) {
        if (hash == null) {
            users.verifyEmail(userId);
        } else {
            mailboxPasswords.set(userId, hash, SecurityEvent.PASSWORD_CHANGED);
        }
    }

    private @Nullable String hashForHolder(String token, @Nullable String password) {
        return password == null
                ? null
                : hash(
                        password,
                        challenges.holderOf(TYPE, token).map(Account::email).orElse(""));
    }

    private @Nullable String hash(@Nullable String password, String email) {
        return password == null ? null : passwords.checkAndHash("password", password, email);
    }
}
