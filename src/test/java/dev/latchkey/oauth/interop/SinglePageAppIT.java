package dev.latchkey.oauth.interop;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.latchkey.support.Login;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** oidc-client-ts, at origins that {@code CORS_ORIGINS} does not list. */
class SinglePageAppIT extends InBrowser {
    private static final App APP = new App();
    private static final String OTHER_SITE = APP.url("/");
    private static final String SAME_SITE = OTHER_SITE.replace("127.0.0.1", "localhost");

    @BeforeAll
    static void start() {
        List<String> homes = List.of(OTHER_SITE, SAME_SITE);
        APP.as(Provider.register(
                        "public",
                        Map.of("redirect_uris", homes, "post_logout_redirect_uris", homes, "first_party", true)))
                .startNode("spa/server.mjs");
    }

    @AfterAll
    static void stop() {
        APP.close();
    }

    @Test
    void fromAnotherSiteItSignsInRenewsAndSignsOut() {
        Login user = Provider.user();
        page.navigate(OTHER_SITE);
        press("Sign in");
        signIn(user);
        JsonNode first = shown();
        assertThat(text(first, "profile.email")).isEqualTo(user.email());

        press("Renew");
        assertThat(text(shown(), "refresh_token")).isNotEqualTo(text(first, "refresh_token"));

        press("Sign out");
        page.waitForURL(OTHER_SITE);
        assertThat(shown().isNull()).isTrue();
        press("Sign in");
        expectSigninPage();
    }

    /** A new tab has no refresh token, so the library asks with {@code prompt=none} in a frame. */
    @Test
    void onTheSameSiteANewTabFindsTheSessionInAFrame() {
        Login user = Provider.user();
        page.navigate(SAME_SITE);
        press("Renew");
        assertThat(text(shown(), "error")).isEqualTo("login_required");
        press("Sign in");
        signIn(user);
        shown();

        page = page.context().newPage();
        page.navigate(SAME_SITE);
        assertThat(shown().isNull()).isTrue();
        press("Renew");

        assertThat(text(shown(), "profile.sub")).isEqualTo(user.userId());
    }
}
