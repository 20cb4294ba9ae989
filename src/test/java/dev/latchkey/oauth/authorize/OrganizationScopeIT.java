package dev.latchkey.oauth.authorize;

import static org.assertj.core.api.Assertions.assertThat;

import dev.latchkey.oauth.App;
import dev.latchkey.oauth.Issuer;
import dev.latchkey.oauth.Tokens;
import dev.latchkey.oauth.UserAgent;
import dev.latchkey.organization.Company;
import dev.latchkey.support.Reply;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class OrganizationScopeIT {
    private final App app = App.create("scopes", List.of("openid", "organization"));
    private final String request = app.authorization("scope", "openid organization");
    private final UserAgent browser = UserAgent.signedIn();
    private final Company first = Company.of(Issuer.STAFF);

    @Test
    void theOnlyOrganisationNeedsNoQuestionAndItsClaimsFollowTheMembership() {
        assertThat(tokensFrom(browser.get(request)).idClaims().has("org_id")).isFalse();
        first.add(browser.login(), "member");
        assertThat(app.signIn(browser).accessClaims().has("org_id")).isFalse();

        Tokens tokens = tokensFrom(browser.get(request));

        assertThat(List.of(
                        tokens.idClaims(),
                        tokens.accessClaims(),
                        tokens.userinfo().json(),
                        app.post("/oauth/introspect", "token", tokens.access()).json()))
                .allSatisfy(claims -> assertThat(claims.get("org_id").asText() + claims.get("org_permissions"))
                        .isEqualTo(first.id() + "[\"members:read\"]"));
        first.owner()
                .api()
                .patch(first.pathOf(browser.login()), Map.of("role", "admin"))
                .expect(200);
        Tokens refreshed = tokens.refresh();
        assertThat(refreshed.accessClaims().get("org_role").asText()).isEqualTo("admin");
        first.owner().api().delete(first.pathOf(browser.login())).expect(200);
        assertThat(refreshed.userinfo().body() + refreshed.refresh().accessClaims())
                .doesNotContain("org_");
    }

    @Test
    void someoneWithSeveralPicksOneOfTheirOwn() {
        Company second = Company.of(Issuer.STAFF);
        first.add(browser.login(), "member");
        second.add(browser.login(), "admin");
        String silent = request + "&prompt=none";

        assertThat(browser.get(request).expect(200).body()).contains(first.id(), second.id());
        assertThat(picking(second.id()).accessClaims().get("org_role").asText()).isEqualTo("admin");
        assertThat(picking(Company.of(Issuer.STAFF).id()).accessClaims().has("org_id"))
                .isFalse();

        assertThat(UserAgent.answerIn(browser.get(silent))).containsEntry("error", "interaction_required");
        browser.inCookieMode()
                .put("/v1/users/me/organization", Map.of("organization_id", first.id()))
                .expect(200);
        assertThat(tokensFrom(browser.get(silent)).idClaims().get("org_id").asText())
                .isEqualTo(first.id());
        assertThat(browser.get(request).body()).contains(first.id() + "\" selected");
    }

    private Tokens picking(String organizationId) {
        return tokensFrom(browser.submit(browser.get(request), "/oauth/consent", "organization_id", organizationId));
    }

    private Tokens tokensFrom(Reply redirect) {
        return new Tokens(app, app.redeem(UserAgent.answerIn(redirect).get("code")));
    }
}
