package dev.latchkey.signin.recovery;

import dev.latchkey.access.captcha.MailRequest;
import dev.latchkey.access.device.DeviceFields;
import dev.latchkey.access.session.SigninResult;
import dev.latchkey.identity.audit.LoginHistory;
import dev.latchkey.identity.audit.SecurityEvent;
import dev.latchkey.identity.audit.SecurityLog;
import dev.latchkey.identity.audit.SigninMethod;
import dev.latchkey.identity.challenge.ChallengeType;
import dev.latchkey.identity.challenge.Challenges;
import dev.latchkey.identity.user.Account;
import dev.latchkey.identity.user.UserStatus;
import dev.latchkey.identity.user.Users;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.error.ErrorCode;
import dev.latchkey.platform.error.Outcome;
import dev.latchkey.signin.gate.SigninGate;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;

@ApplicationScoped
public class MagicLinks {
    private static final ChallengeType TYPE = ChallengeType.MAGIC_LINK;
    private static final SigninMethod METHOD = SigninMethod.MAGIC_LINK;

    private final MailedLinks links;
    private final Challenges challenges;
    private final Users users;
    private final SigninGate gate;
    private final LoginHistory history;
    private final SecurityLog log;

    MagicLinks(
            MailedLinks links,
            Challenges challenges,
            Users users,
            SigninGate gate,
            LoginHistory history,
            SecurityLog log) {
        this.links = links;
        this.challenges = challenges;
        this.users = users;
        this.gate = gate;
        this.history = history;
        this.log = log;
    }

    public void request(MailRequest request) {
        links.request(TYPE, request, account -> {
            log.record(account.id(), SecurityEvent.MAGIC_LINK_REQUESTED);
            links.send(account, TYPE, "magic-link");
        });
    }

    /** A deactivated account is refused with its link unspent, since the same link can reactivate it. */
    @Transactional
    public Outcome<SigninResult> signIn(String token, DeviceFields device) {
        Optional<Account> deactivated =
                challenges.holderOf(TYPE, token).filter(account -> account.status() == UserStatus.DEACTIVATED);
        if (deactivated.isPresent()) {
            return history.refuse(
                    deactivated.get().id(), deactivated.get().email(), METHOD, ErrorCode.ACCOUNT_DEACTIVATED);
        }
        return withSpentLink(token, userId -> gate.admit(userId, METHOD, device));
    }

    /** By the code in the link's mail. A deactivated account keeps it likewise. */
    @Transactional
    public Outcome<SigninResult> signIn(String email, String code, DeviceFields device) {
        Account deactivated = challenges
                .lockRecipient(email)
                .filter(account -> account.status() == UserStatus.DEACTIVATED)
                .orElse(null);
        if (deactivated != null) {
            boolean isRight = challenges.isRightCode(deactivated.id(), TYPE, code);
            return history.refuse(
                    deactivated.id(),
                    email,
                    METHOD,
                    isRight ? ErrorCode.ACCOUNT_DEACTIVATED : ErrorCode.VERIFICATION_FAILED);
        }
        return withSpentCode(email, code, userId -> gate.admit(userId, METHOD, device));
    }

    Outcome<SigninResult> signIn(MagicLinkSignin request) {
        if (request.token != null) {
            return signIn(request.token, request);
        }
        if (request.email == null && request.code == null) {
            throw ApiException.invalid("token", "is required, unless you give email and code");
        }
        if (request.email == null || request.code == null) {
            throw ApiException.invalid(request.code == null ? "code" : "email", "is required, unless you give token");
        }
        return signIn(request.email, request.code, request);
    }

    /** Goes on, in a transaction that holds the user's lock, if the link is good. Otherwise records the failure. */
    @Transactional
    Outcome<SigninResult> withSpentLink(String token, Function<UUID, Outcome<SigninResult>> next) {
        return challenges
                .spendMailed(TYPE, token)
                .map(holder -> next.apply(users.claimMailbox(holder.id()).id()))
                .orElseGet(() -> history.refuse(null, null, METHOD, ErrorCode.VERIFICATION_FAILED));
    }

    @Transactional
    Outcome<SigninResult> withSpentCode(String email, String code, Function<UUID, Outcome<SigninResult>> next) {
        return challenges
                .spendMailed(TYPE, email, code)
                .map(holder -> next.apply(users.claimMailbox(holder.id()).id()))
                .orElseGet(() -> history.refuse(
                        challenges.lockRecipient(email).map(Account::id).orElse(null),
                        email,
                        METHOD,
                        ErrorCode.VERIFICATION_FAILED));
    }
}
