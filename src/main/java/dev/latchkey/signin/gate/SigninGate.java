package dev.latchkey.signin.gate;

import dev.latchkey.access.device.DeviceFields;
import dev.latchkey.access.device.DeviceTokens;
import dev.latchkey.access.device.RecognisedDevice;
import dev.latchkey.access.session.Grant;
import dev.latchkey.access.session.Session;
import dev.latchkey.access.session.Sessions;
import dev.latchkey.access.session.SigninResult;
import dev.latchkey.access.session.SigninResults;
import dev.latchkey.identity.audit.LoginHistory;
import dev.latchkey.identity.audit.SecurityEvent;
import dev.latchkey.identity.audit.SecurityLog;
import dev.latchkey.identity.audit.SigninMethod;
import dev.latchkey.identity.user.Account;
import dev.latchkey.identity.user.AccountRepository;
import dev.latchkey.identity.user.UserStatus;
import dev.latchkey.identity.user.Users;
import dev.latchkey.platform.error.ErrorCode;
import dev.latchkey.platform.error.Outcome;
import dev.latchkey.signin.mfa.MfaChallenges;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** The only place where a session is opened. Each way in proves who someone is, then brings them here. */
@ApplicationScoped
@Transactional
public class SigninGate {
    private final AccountRepository accounts;
    private final Sessions sessions;
    private final MfaChallenges challenges;
    private final SigninResults results;
    private final LoginHistory history;
    private final SecurityLog log;
    private final Users users;
    private final DeviceTokens deviceTokens;
    private final SingleSignOn sso;

    SigninGate(
            AccountRepository accounts,
            Sessions sessions,
            MfaChallenges challenges,
            SigninResults results,
            LoginHistory history,
            SecurityLog log,
            Users users,
            DeviceTokens deviceTokens,
            SingleSignOn sso) {
        this.accounts = accounts;
        this.sessions = sessions;
        this.challenges = challenges;
        this.results = results;
        this.history = history;
        this.log = log;
        this.users = users;
        this.deviceTokens = deviceTokens;
        this.sso = sso;
    }

    /** For someone who gave one factor. A second is asked for if the account has one and the device is not trusted. */
    public Outcome<SigninResult> admit(UUID userId, SigninMethod method, DeviceFields device) {
        return pass(userId, method, false, List.of(method.amr()), device);
    }

    /** Like {@link #admit}, and undoes a deactivation once every factor has been given. It lifts no ban and no lock. */
    public Outcome<SigninResult> readmit(UUID userId, SigninMethod method, DeviceFields device) {
        return pass(userId, method, true, List.of(method.amr()), device);
    }

    /** For a passkey that also checked its holder's PIN or biometrics, which makes two factors. */
    public Outcome<SigninResult> admitVerifiedPasskey(UUID userId, DeviceFields device) {
        return pass(
                userId, SigninMethod.PASSKEY, false, List.of(SigninMethod.PASSKEY.amr(), Session.MULTI_FACTOR), device);
    }

    Outcome<SigninResult> admitAfterCode(MfaChallenges.Waiting first, DeviceFields device) {
        List<String> amr = List.of(first.method().amr(), "otp", Session.MULTI_FACTOR);
        return pass(first.userId(), first.method(), first.reactivates(), amr, device);
    }

    private Outcome<SigninResult> pass(
            UUID userId, SigninMethod method, boolean reactivates, List<String> amr, DeviceFields device) {
        Account account = accounts.lock(userId);
        boolean isBySso = method == SigninMethod.SSO;
        if (!account.isShutOut() && (isBySso ? !sso.stillVouchesFor(account) : sso.isRequiredOf(account))) {
            return history.refuse(
                    userId, account.email(), method, isBySso ? ErrorCode.FORBIDDEN : ErrorCode.SSO_REQUIRED);
        }
        boolean isComingBack = reactivates && account.status() == UserStatus.DEACTIVATED && !account.isShutOut();
        boolean owesCode = account.mfaEnabled() && !amr.contains(Session.MULTI_FACTOR);
        if (owesCode && (isComingBack || account.refusal().isEmpty()) && !isTrusted(userId, device)) {
            return Outcome.accepted(challenges.open(new MfaChallenges.Waiting(userId, method, isComingBack, device)));
        }
        if (isComingBack) {
            account = users.reactivate(userId);
        }
        return open(account, method, amr, device);
    }

    /** It leaves in {@code device} only a token that is known, for the second step to go on with. */
    private boolean isTrusted(UUID userId, DeviceFields device) {
        Optional<RecognisedDevice> known = deviceTokens.recognise(userId, device);
        device.deviceToken = known.map(RecognisedDevice::token).orElse(null);
        return !device.requireMfa && known.filter(RecognisedDevice::isTrusted).isPresent();
    }

    private Outcome<SigninResult> open(Account account, SigninMethod method, List<String> amr, DeviceFields device) {
        UUID userId = account.id();
        Optional<ErrorCode> refusal = account.refusal();
        if (refusal.isPresent()) {
            return history.refuse(userId, account.email(), method, refusal.get());
        }
        Grant grant = sessions.open(account, amr, device);
        if (method == SigninMethod.SSO) {
            grant = new Grant(account, sso.adopt(account, grant.session()), grant.refreshToken(), grant.deviceToken());
        }
        history.succeeded(userId, account.email(), method);
        log.record(
                userId,
                SecurityEvent.SIGNIN,
                Map.of("session_id", grant.session().id().toString()));
        return Outcome.accepted(results.of(grant));
    }
}
