package dev.latchkey.oauth.interop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.latchkey.support.Eventually;
import dev.latchkey.support.Login;
import dev.latchkey.support.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Debian's mod_auth_openidc. */
class ApacheIT extends InBrowser {
    private static final App APP = new App();
    private static final Path MODULES = Path.of("/usr/lib/apache2/modules");
    private static final String CALLBACK = APP.url("/private/callback");
    private static final String NEWS = APP.url("/private/news.txt");
    private static final String STAFF = APP.url("/private/staff.txt");
    private static String staffRole;

    @BeforeAll
    static void start(@TempDir Path site) throws IOException {
        String apache = Tools.require("apache2").toString();
        App.installed(MODULES.resolve("mod_auth_openidc.so"));
        // Started as root, Apache reads the pages as nobody.
        Files.setPosixFilePermissions(site, PosixFilePermissions.fromString("rwxr-xr-x"));
        Files.createDirectory(site.resolve("private"));
        Files.writeString(site.resolve("private/news.txt"), "For anyone signed in");
        Files.writeString(site.resolve("private/staff.txt"), "For staff");
        Files.writeString(site.resolve("bye.txt"), "Signed out of the site");
        staffRole = Provider.staff().role().text("data.name");
        // Apache signals its whole process group as it stops. NO_DETACH, unlike FOREGROUND, gives it one of its own.
        APP.as(Provider.register(
                        "confidential",
                        Map.of(
                                "redirect_uris",
                                List.of(CALLBACK),
                                "post_logout_redirect_uris",
                                List.of(APP.url("/bye.txt")),
                                "backchannel_logout_uri",
                                CALLBACK + "?logout=backchannel",
                                "first_party",
                                true)))
                .set("MODULES", MODULES)
                .set("LOG", APP.log())
                .set("SITE", site)
                .set("PASSPHRASE", UUID.randomUUID())
                .set("STAFF_ROLE", staffRole)
                .start(
                        apache,
                        "-DNO_DETACH",
                        "-f",
                        App.FILES.resolve("apache/httpd.conf").toString());
    }

    @AfterAll
    static void stop() {
        APP.close();
    }

    @Test
    void aRoleOpensAPageAndTheLogoutEndsTheProvidersSession() {
        Login user = Provider.user(staffRole);
        page.navigate(STAFF);
        signIn(user);
        see("For staff");
        page.navigate(CALLBACK + "?info=json");
        assertThat(text(shown(), "userinfo.email")).isEqualTo(user.email());

        page.navigate(CALLBACK + "?logout=" + APP.url("/bye.txt"));
        see("Signed out of the site");

        page.navigate(NEWS);
        expectSigninPage();
    }

    @Test
    void withoutTheRoleOnlyTheOtherPageOpensUntilTheBackChannelEndsTheSession() {
        Login user = Provider.user();
        page.navigate(NEWS);
        signIn(user);
        see("For anyone signed in");
        assertThat(page.navigate(STAFF).status()).isIn(401, 403);

        signOutEverywhere(user);

        Eventually.holds(() -> assertThat(page.navigate(NEWS).url()).startsWith(Provider.issuer()));
    }
}
