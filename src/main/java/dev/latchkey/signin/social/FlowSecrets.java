package dev.latchkey.signin.social;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.latchkey.platform.crypto.Digests;
import dev.latchkey.platform.crypto.MasterKey;
import dev.latchkey.platform.crypto.Vault;
import dev.latchkey.platform.settings.SiteConfig;
import dev.latchkey.signin.social.provider.ProviderName;
import dev.latchkey.signin.social.provider.Visit;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.core.Cookie;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;

/**
 * A flow's nonce, PKCE verifier and cookie. Each is a keyed hash of its state, so none is stored. The cookie ties the
 * flow to the browser that started it; each flow has its own, so two tabs do not disturb each other.
 */
@ApplicationScoped
class FlowSecrets {
    private final Vault vault;
    private final SiteConfig site;

    FlowSecrets(Vault vault, SiteConfig site) {
        this.vault = vault;
        this.site = site;
    }

    MasterKey keyForNewFlow() {
        return vault.keyInUse();
    }

    Visit visit(MasterKey key, String callbackUrl, String state) {
        return new Visit(callbackUrl, state, derive(key, "nonce", state), derive(key, "verifier", state));
    }

    /** The value of the {@code Set-Cookie} header that starts a flow. */
    String setCookie(MasterKey key, ProviderName provider, String state) {
        return cookieName(state) + "=" + derive(key, "cookie", state) + attributes(provider, Flow.LIFETIME);
    }

    String clearCookie(ProviderName provider, String state) {
        return cookieName(state) + "=" + attributes(provider, Duration.ZERO);
    }

    /** The master key that the flow began under, if this is the browser that began it. */
    Optional<MasterKey> keyOfFlow(String state, Map<String, Cookie> cookies) {
        Cookie cookie = cookies.get(cookieName(state));
        byte[] given = (cookie == null ? "" : String.valueOf(cookie.getValue())).getBytes(UTF_8);
        return vault.everyKey().stream()
                .filter(key ->
                        MessageDigest.isEqual(derive(key, "cookie", state).getBytes(UTF_8), given))
                .findFirst();
    }

    /** The prefix keeps a neighbouring subdomain from planting the cookie. */
    private String cookieName(String state) {
        return (isHttps() ? "__Host-" : "") + "latchkey_oauth_" + HexFormat.of().formatHex(Digests.sha256(state), 0, 6);
    }

    /** Apple answers with a cross-site form post, with which a Lax cookie is not sent. */
    private String attributes(ProviderName provider, Duration lifetime) {
        boolean isCrossSite = provider == ProviderName.APPLE;
        return "; Path=/; HttpOnly; Max-Age=" + lifetime.toSeconds() + "; SameSite=" + (isCrossSite ? "None" : "Lax")
                + (isCrossSite || isHttps() ? "; Secure" : "");
    }

    private boolean isHttps() {
        return site.publicUrl().startsWith("https:");
    }

    private static String derive(MasterKey key, String what, String state) {
        return HexFormat.of().formatHex(key.mac("oauth " + what, state));
    }
}
