package dev.latchkey.signin.gate;

import dev.latchkey.access.device.TrustedDevices;
import dev.latchkey.access.session.SigninResult;
import dev.latchkey.identity.audit.LoginHistory;
import dev.latchkey.identity.user.AccountRepository;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.error.ErrorCode;
import dev.latchkey.platform.error.Outcome;
import dev.latchkey.signin.mfa.CodeCheck;
import dev.latchkey.signin.mfa.MfaChallenges;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Optional;
import java.util.UUID;

@ApplicationScoped
public class SecondFactorSignin {
    private final MfaChallenges challenges;
    private final CodeCheck codes;
    private final AccountRepository accounts;
    private final LoginHistory history;
    private final SigninGate gate;
    private final TrustedDevices trusted;

    SecondFactorSignin(
            MfaChallenges challenges,
            CodeCheck codes,
            AccountRepository accounts,
            LoginHistory history,
            SigninGate gate,
            TrustedDevices trusted) {
        this.challenges = challenges;
        this.codes = codes;
        this.accounts = accounts;
        this.history = history;
        this.gate = gate;
        this.trusted = trusted;
    }

    @Transactional
    public Outcome<SigninResult> verify(SecondFactorRequest request) {
        MfaChallenges.Waiting waiting = challenges
                .hold(request.mfaToken)
                .orElseThrow(() -> new ApiException(
                        ErrorCode.UNAUTHORIZED, "The mfa_token is wrong, used or expired. Sign in again."));
        UUID userId = waiting.userId();
        Optional<ErrorCode> refusal = codes.spend(userId, request.code);
        if (refusal.isPresent()) {
            return history.refuse(userId, accounts.get(userId).email(), waiting.method(), refusal.get());
        }
        challenges.close(request.mfaToken);
        Outcome<SigninResult> outcome = gate.admitAfterCode(waiting, request.over(waiting.device()));
        if (request.trustDevice
                && outcome instanceof Outcome.Accepted<SigninResult> accepted
                && accepted.value() instanceof SigninResult.Complete result) {
            trusted.add(userId, result.session().id());
        }
        return outcome;
    }
}
