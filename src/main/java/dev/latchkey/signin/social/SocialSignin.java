package dev.latchkey.signin.social;

import dev.latchkey.access.session.SigninResult;
import dev.latchkey.identity.audit.LoginHistory;
import dev.latchkey.identity.audit.SigninMethod;
import dev.latchkey.platform.db.Transactions;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.error.ErrorCode;
import dev.latchkey.platform.error.Outcome;
import dev.latchkey.signin.gate.SigninGate;
import dev.latchkey.signin.social.provider.Identity;
import dev.latchkey.signin.social.provider.IdentityProvider;
import dev.latchkey.signin.social.provider.Providers;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Brings someone whom a provider has identified to the gate. */
@ApplicationScoped
public class SocialSignin {
    private static final SigninMethod METHOD = SigninMethod.SOCIAL;

    private final Providers providers;
    private final SocialAccounts accounts;
    private final ExchangeCodeRepository codes;
    private final SigninGate gate;
    private final LoginHistory history;

    SocialSignin(
            Providers providers,
            SocialAccounts accounts,
            ExchangeCodeRepository codes,
            SigninGate gate,
            LoginHistory history) {
        this.providers = providers;
        this.accounts = accounts;
        this.codes = codes;
        this.gate = gate;
        this.history = history;
    }

    Outcome<SigninResult> withTokens(TokenSigninRequest request) {
        IdentityProvider provider = providers.get(request.provider);
        return withAccount(
                () -> provider.verify(request.tokens(), request.nonce, request.authorizationCode)
                        .orNamed(request.names()),
                userId -> gate.admit(userId, METHOD, request));
    }

    /** The first half of a browser's sign-in. Returns the code for the second. */
    String issueCode(Supplier<Identity> askProvider, @Nullable String codeChallenge) {
        return withAccount(askProvider, userId -> codes.issue(userId, METHOD, codeChallenge));
    }

    Outcome<SigninResult> withCode(ExchangeRequest request) {
        return withCode(request, userId -> {});
    }

    /** Tells {@code identified} whose code it was, in the transaction and before the gate has its say. */
    @Transactional
    public Outcome<SigninResult> withCode(ExchangeRequest request, Consumer<UUID> identified) {
        Optional<ExchangeCodeRepository.Holder> holder = codes.spend(request.code, request.codeVerifier);
        holder.ifPresent(found -> identified.accept(found.userId()));
        return holder.map(found -> gate.admit(found.userId(), found.method(), request))
                .orElseGet(() -> history.refuse(null, null, METHOD, ErrorCode.VERIFICATION_FAILED));
    }

    /** Asks the provider, then goes on in a transaction. An attempt that gets no further is recorded. */
    private <T> T withAccount(Supplier<Identity> askProvider, Function<UUID, T> next) {
        String email = null;
        try {
            Identity identity = askProvider.get();
            email = identity.email();
            return Transactions.call(() -> next.apply(accounts.resolve(identity)));
        } catch (ApiException refusal) {
            history.refuse(null, email, METHOD, refusal.code());
            throw refusal;
        }
    }
}
