package dev.latchkey.organization.sso;

import dev.latchkey.identity.audit.LoginHistory;
import dev.latchkey.identity.audit.SigninMethod;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.error.ErrorCode;
import dev.latchkey.platform.text.Domains;
import dev.latchkey.signin.social.AppReturn;
import dev.latchkey.signin.social.BrowserFlow;
import dev.latchkey.signin.social.Callback;
import dev.latchkey.signin.social.ConnectionFlow;
import dev.latchkey.signin.social.provider.TenantIssuer;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Sends a browser to its organisation's provider, and takes it back. */
@ApplicationScoped
public class SsoSignin {
    private final SsoConnectionRepository connections;
    private final TenantIssuers issuers;
    private final ConnectionFlow flow;
    private final SsoAccounts accounts;
    private final LoginHistory history;

    SsoSignin(
            SsoConnectionRepository connections,
            TenantIssuers issuers,
            ConnectionFlow flow,
            SsoAccounts accounts,
            LoginHistory history) {
        this.connections = connections;
        this.issuers = issuers;
        this.flow = flow;
        this.accounts = accounts;
        this.history = history;
    }

    /** Whether any organisation has a connection. */
    public boolean isInUse() {
        return connections.hasAny();
    }

    /** It goes by the domain alone, and so tells nothing of who has an account. */
    public Optional<SsoConnection> connectionAt(String email) {
        return connections.at(Domains.of(email));
    }

    public BrowserFlow.Hop start(
            SsoConnection connection, AppReturn app, @Nullable String loginHint, boolean mustBeNew) {
        return flow.start(
                connection.id(),
                issuers.callbackUrl(connection.organizationId()),
                app,
                visit -> issuers.of(connection)
                        .authorizationUrl(visit)
                        .with("login_hint", loginHint)
                        .with("prompt", mustBeNew ? "login" : null));
    }

    SsoConnection find(@Nullable String email, @Nullable String slug) {
        if ((email == null) == (slug == null)) {
            throw ApiException.invalid("email", "or organization is required, and not both");
        }
        return (email == null
                        ? connections.ofSlug(Objects.requireNonNull(slug).toLowerCase(Locale.ROOT))
                        : connectionAt(email))
                .orElseThrow(() -> new ApiException(
                        ErrorCode.NOT_FOUND, "There is no single sign-on for this address or organisation."));
    }

    BrowserFlow.Hop finish(UUID organizationId, Callback callback, @Nullable String issuer) {
        SsoConnection connection = connections.of(organizationId).orElseThrow(ConnectionFlow::over);
        return flow.finish(connection.id(), issuers.callbackUrl(organizationId), callback, (code, visit) -> {
            String email = null;
            try {
                TenantIssuer.Assertion who = issuers.of(connection).redeem(code, visit, issuer);
                email = who.email();
                return accounts.resolve(connection, who);
            } catch (ApiException refusal) {
                history.refuse(null, email, SigninMethod.SSO, refusal.code());
                throw refusal;
            }
        });
    }
}
