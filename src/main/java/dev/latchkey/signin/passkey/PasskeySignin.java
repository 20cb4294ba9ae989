package dev.latchkey.signin.passkey;

import dev.latchkey.access.session.SigninResult;
import dev.latchkey.identity.audit.LoginHistory;
import dev.latchkey.identity.audit.SigninMethod;
import dev.latchkey.identity.user.Account;
import dev.latchkey.identity.user.AccountRepository;
import dev.latchkey.platform.db.Transactions;
import dev.latchkey.platform.error.ErrorCode;
import dev.latchkey.platform.error.Outcome;
import dev.latchkey.signin.gate.SigninGate;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;

@ApplicationScoped
public class PasskeySignin {
    private final PasskeyRepository passkeys;
    private final PasskeyChallengeRepository challenges;
    private final Ceremonies ceremonies;
    private final AccountRepository accounts;
    private final LoginHistory history;
    private final SigninGate gate;
    private final PasskeyConfig config;

    PasskeySignin(
            PasskeyRepository passkeys,
            PasskeyChallengeRepository challenges,
            Ceremonies ceremonies,
            AccountRepository accounts,
            LoginHistory history,
            SigninGate gate,
            PasskeyConfig config) {
        this.passkeys = passkeys;
        this.challenges = challenges;
        this.ceremonies = ceremonies;
        this.accounts = accounts;
        this.history = history;
        this.gate = gate;
        this.config = config;
    }

    RequestOptions options() {
        return RequestOptions.of(challenges.issue(null), config.relyingParty());
    }

    public Outcome<SigninResult> verify(PasskeySigninRequest request) {
        Optional<Passkey> found = passkeys.withCredential(Base64Url.required("id", request.id));
        Optional<Ceremonies.Proved> proved = ceremonies.authenticate(request.response, found.map(Passkey::credential));
        if (found.isEmpty()) {
            return history.refuse(null, null, SigninMethod.PASSKEY, ErrorCode.INVALID_CREDENTIALS);
        }
        return Transactions.call(() -> {
            Account account = accounts.lock(found.get().userId);
            return proved.filter(answer -> !request.response.namesOtherThan(account.id()))
                    .filter(answer -> challenges.spend(answer.challenge(), null))
                    .filter(answer -> passkeys.recordUse(account.id(), answer.credential()))
                    .map(answer -> answer.isUserVerified()
                            ? gate.admitVerifiedPasskey(account.id(), request)
                            : gate.admit(account.id(), SigninMethod.PASSKEY, request))
                    .orElseGet(() -> history.refuse(
                            account.id(), account.email(), SigninMethod.PASSKEY, ErrorCode.INVALID_CREDENTIALS));
        });
    }
}
