package dev.latchkey.oauth.logout;

import dev.latchkey.access.session.EndReason;
import dev.latchkey.access.session.LiveSession;
import dev.latchkey.access.session.Sessions;
import dev.latchkey.identity.audit.SecurityEvent;
import dev.latchkey.identity.user.Account;
import dev.latchkey.oauth.authorize.Browser;
import dev.latchkey.oauth.client.ClientDirectory;
import dev.latchkey.oauth.client.OAuthClient;
import dev.latchkey.oauth.client.RedirectUris;
import dev.latchkey.oauth.grant.LoginRepository;
import dev.latchkey.oauth.protocol.Parameters;
import dev.latchkey.oauth.token.IdTokens;
import dev.latchkey.signin.social.provider.Url;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;

/** OpenID Connect RP-Initiated Logout. Only a valid hint lets a client skip the question, or get the browser back. */
@ApplicationScoped
public class Logouts {
    private final IdTokens idTokens;
    private final ClientDirectory clients;
    private final Browser browser;
    private final LoginRepository logins;
    private final Sessions sessions;

    Logouts(IdTokens idTokens, ClientDirectory clients, Browser browser, LoginRepository logins, Sessions sessions) {
        this.idTokens = idTokens;
        this.clients = clients;
        this.browser = browser;
        this.logins = logins;
        this.sessions = sessions;
    }

    public Result logOut(Parameters request, boolean isConfirmed) {
        Optional<IdTokens.Hint> hint = request.find("id_token_hint")
                .flatMap(idTokens::hint)
                .filter(token ->
                        request.find("client_id").orElse(token.clientId()).equals(token.clientId()));
        Optional<String> asked = request.find("post_logout_redirect_uri");
        Optional<OAuthClient> client = hint.flatMap(token -> clients.find(token.clientId()));
        Optional<String> back = asked.filter(uri -> client.filter(
                                known -> RedirectUris.include(known.settings().postLogoutRedirectUris(), uri))
                        .isPresent())
                .map(uri -> new Url(uri)
                        .with("state", request.find("state").orElse(null))
                        .text());
        boolean isAddressRefused = asked.isPresent() && back.isEmpty();
        List<LiveSession> own = browser.sessions();
        boolean isOfThisBrowser = hint.filter(token -> own.stream()
                        .anyMatch(live -> logins.isKnownAs(live.session().id(), token.sid())))
                .isPresent();
        if (!own.isEmpty() && !isConfirmed && (!isOfThisBrowser || isAddressRefused)) {
            return new Result.Ask(own.get(0).account(), isAddressRefused);
        }
        own.forEach(live ->
                sessions.end(live.account().id(), live.session().id(), EndReason.SIGNOUT, SecurityEvent.SIGNOUT));
        // A self-made client could otherwise use an old hint of its own to send anyone anywhere.
        boolean mayRedirect = !own.isEmpty()
                || client.filter(known -> !known.source().isSelfMade()).isPresent();
        return back.filter(url -> mayRedirect).<Result>map(Result.Back::new).orElse(new Result.Done(isAddressRefused));
    }

    public sealed interface Result {
        record Ask(Account account, boolean isAddressRefused) implements Result {}

        record Back(String url) implements Result {}

        record Done(boolean isAddressRefused) implements Result {}
    }
}
