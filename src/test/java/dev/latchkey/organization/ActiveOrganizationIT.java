package dev.latchkey.organization;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.latchkey.support.Eventually;
import dev.latchkey.support.Jwts;
import dev.latchkey.support.Login;
import dev.latchkey.support.Person;
import dev.latchkey.support.Reply;
import dev.latchkey.support.Staff;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ActiveOrganizationIT {
    private static final String PATH = "/v1/users/me/organization";

    private final Staff staff = Staff.ofShared();
    private final Company company = Company.of(staff);
    private final Login member = company.member("member");

    @Test
    void aRefreshKeepsTheClaimsCurrentAndDropsThemWithTheMembership() {
        assertThat(Jwts.claimsOf(member.accessToken()).has("org_id")).isFalse();
        JsonNode first = Company.claimsOf(company.switchTo(member));
        assertThat(first.get("org_id").asText()).isEqualTo(company.id());
        assertThat(first.get("org_permissions")).hasToString("[\"members:read\"]");
        assertThat(Jwts.claimsOf(member.person().signIn().accessToken()).has("org_id"))
                .isFalse();

        String slug = Person.uniqueName();
        company.owner().api().patch(company.path(""), Map.of("slug", slug)).expect(200);
        company.owner()
                .api()
                .patch(company.pathOf(member), Map.of("role", "admin"))
                .expect(200);
        Login refreshed = member.refresh();
        JsonNode second = Company.claimsOf(refreshed.reply());
        assertThat(List.of(
                        second.get("org_slug").asText(), second.get("org_role").asText()))
                .containsExactly(slug, "admin");
        assertThat(second.get("org_permissions").toString())
                .contains("members:write")
                .doesNotContain("org:delete", "\"*\"", "org:*");
        assertThat(second.get("permissions")).isEmpty();
        assertThat(refreshed.reply().text("data.session.organization_id")).isEqualTo(company.id());

        company.owner().api().delete(company.pathOf(member)).expect(200);
        company.add(member, "member");
        assertThat(Company.claimsOf(refreshed.tryRefresh()).toString()).doesNotContain("org_");
    }

    @Test
    void nullOrDeletingItLeavesTheSessionWithNone() {
        company.switchTo(member).expect(200);
        member.api().put(PATH, Map.of()).expectInvalid("organization_id");
        assertThat(Company.claimsOf(member.api().put(PATH, "{\"organization_id\": null}"))
                        .has("org_id"))
                .isFalse();

        company.switchTo(member).expect(200);
        company.owner().api().delete(company.path("")).expect(200);
        assertThat(Company.claimsOf(member.tryRefresh()).has("org_id")).isFalse();
    }

    @Test
    void introspectionTellsOfTheTokensOwnOrganisationAsItIsNow() {
        Map<String, String> token = Map.of("token", company.switchTo(member).text("data.access_token"));
        Company other = Company.of(staff);
        other.switchTo(other.add(member, "owner")).expect(200);
        company.owner()
                .api()
                .patch(company.pathOf(member), Map.of("role", "admin"))
                .expect(200);

        Reply live = staff.root().post("/v1/auth/token/introspect", token);
        assertThat(List.of(live.text("data.org_id"), live.text("data.org_role")))
                .containsExactly(company.id(), "admin");

        member.api().delete(company.pathOf(member)).expect(200);
        assertThat(staff.root().post("/v1/auth/token/introspect", token).body())
                .contains("\"active\":true")
                .doesNotContain("org_");
    }

    @Test
    void anAccessTokenCannotRenewItself() {
        JsonNode first = Jwts.claimsOf(member.accessToken());

        Eventually.holds(
                () -> assertThat(Company.claimsOf(company.switchTo(member)).get("iat"))
                        .isNotEqualTo(first.get("iat")));

        assertThat(Company.claimsOf(company.switchTo(member)).get("exp")).isEqualTo(first.get("exp"));
    }

    @Test
    void inCookieModeTheTokenGoesIntoItsCookie() {
        Reply reply = staff.service()
                .api()
                .header("X-Auth-Mode", "cookie")
                .header("Origin", "https://app.example.com")
                .header("Cookie", "__Host-latchkey_access=" + member.accessToken())
                .put(PATH, Map.of("organization_id", company.id()))
                .expect(200);

        assertThat(reply.body()).doesNotContain("access_token");
        assertThat(Jwts.claimsOf(reply.header("Set-Cookie")).get("org_id").asText())
                .isEqualTo(company.id());
    }
}
