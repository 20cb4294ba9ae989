package dev.latchkey.organization.sso;

import static dev.latchkey.organization.sso.Tenant.SERVICE;
import static dev.latchkey.organization.sso.Tenant.STAFF;
import static org.assertj.core.api.Assertions.assertThat;

import dev.latchkey.organization.Company;
import dev.latchkey.support.Login;
import dev.latchkey.support.Person;
import dev.latchkey.support.Ports;
import dev.latchkey.support.Tools;
import dev.latchkey.web.hosted.Surfer;
import dev.latchkey.web.hosted.Tab;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class SsoPagesIT {

    @Test
    void anOwnerSetsItUpAloneAndAnEmployeeSignsInThroughARealProvider() throws IOException {
        Company company = Company.of(STAFF);
        String home = "/account/organizations/" + company.id();
        String domain = Person.uniqueName() + ".example";
        int port = Ports.free();
        Tools.require(
                "oidc-provider",
                Optional.of(Path.of("src/test/node/node_modules/oidc-provider")).filter(Files::exists));
        try (Tab tab = new Tab(SERVICE)) {
            tab.open(home)
                    .signIn(company.owner().person())
                    .click("Add a domain")
                    .enter("domain", "gmail.com")
                    .sees("domain-new", "your own domain");
            List<String> record = tab.enter("domain", domain)
                    .sees("domain-proof")
                    .page
                    .locator("code")
                    .allInnerTexts();
            try (Dns dns = new Dns(Map.of(record.get(0), record.get(1)))) {
                tab.click("Verify").shows("The domain is verified");
            }
            String redirect = tab.click("Set up single sign-on")
                    .sees("connection")
                    .page
                    .locator("code")
                    .innerText();
            Process issuer = new ProcessBuilder(
                            Tools.require("node").toString(),
                            "src/test/node/issuer.mjs",
                            String.valueOf(port),
                            redirect,
                            "the-secret",
                            domain)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            try {
                assertThat(issuer.inputReader().lines().anyMatch("ready"::equals))
                        .isTrue();
                tab.enter("issuer", "http://127.0.0.1:" + port, "client_id", "oidc-web", "client_secret", "wrong");
                tab.click("Test the connection").sees("connection-failed", "does not work yet", "invalid_client");
                tab.enter("client_secret", "the-secret")
                        .click("Test the connection")
                        .shows("The provider answers");
                signInAtTheProvider("grace@" + domain);
            } finally {
                issuer.destroy();
            }
            tab.open(home + "/sso").input("enforced").check();
            tab.click("Save").sees("organization-with-sso", "Required", "Grace Hopper");
            tab.open(home + "/sso/remove")
                    .sees("connection-removal")
                    .click("Remove")
                    .shows("Set up single sign-on");
            tab.click("Remove").shows("Remove " + domain).click("Remove").shows("Domain removed");
        }
    }

    @Test
    void whereItIsEnforcedAPasswordLeadsToTheProviderTooAndBackToWhereTheJourneyBegan() {
        Tenant tenant = new Tenant();
        Login employee = tenant.employee();
        tenant.enforce();
        Surfer surfer = new Surfer(SERVICE).open("/signin?return_to=" + Surfer.escape(Tenant.APP));
        surfer.submit("email", "ada@example.org").expectProblem(400, "password", "Fill in");

        String provider = surfer.signIn(employee.person()).page().expect(303).header("Location");
        surfer.open(tenant.approve(provider, Map.of("sub", "1", "email", employee.email())));

        assertThat(surfer.page().header("Location")).isEqualTo(Tenant.APP);
        assertThat(surfer.get("/v1/users/me").text("data.id")).isEqualTo(employee.userId());
    }

    private static void signInAtTheProvider(String email) {
        Tab theirs = new Tab(SERVICE);
        theirs.open("/signin").sees("signin-with-sso").enter("email", email).enter("login", "grace", "password", "any");
        theirs.untilLoaded(() -> theirs.page.locator("button[type=submit]").click());
        theirs.shows(email, "Active");
        // Not close(), which would hold us to the errors of the provider's own pages.
        theirs.window.close();
    }
}
