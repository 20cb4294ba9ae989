package dev.latchkey.organization;

import static org.assertj.core.api.Assertions.assertThat;

import dev.latchkey.organization.scim.Customer;
import dev.latchkey.support.Api;
import dev.latchkey.support.Contract;
import dev.latchkey.support.Login;
import dev.latchkey.support.Person;
import dev.latchkey.support.Reply;
import dev.latchkey.support.Staff;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Tries every organisation route of the reference as each kind of caller, and with another organisation's ids. */
class IsolationIT {
    private static final String ONE = "/v1/organizations/{id}";
    private static final String ANY_MEMBER = "";

    /** What each route needs, and a body that it would accept. A route that has no row fails. */
    private static final Map<String, Rule> RULES = Map.ofEntries(
            rule("GET", "", ANY_MEMBER, null),
            rule("PATCH", "", "org:write", Map.of("name", "Taken over")),
            rule("DELETE", "", "org:delete", null),
            rule("GET", "/logs", "org:write", null),
            rule("GET", "/roles", ANY_MEMBER, null),
            rule("GET", "/members", "members:read", null),
            rule("PATCH", "/members/{user_id}", "members:write", Map.of("role", "admin")),
            rule("DELETE", "/members/{user_id}", "members:write", null),
            rule("GET", "/invitations", "members:write", null),
            rule("POST", "/invitations", "members:write", Map.of("email", "new@example.com")),
            rule("DELETE", "/invitations/{invitation_id}", "members:write", null),
            rule("GET", "/domains", "sso:write", null),
            rule("POST", "/domains", "sso:write", Map.of("domain", "new.example")),
            rule("POST", "/domains/{domain_id}/verify", "sso:write", null),
            rule("DELETE", "/domains/{domain_id}", "sso:write", null),
            rule("GET", "/sso", "sso:write", null),
            rule("PUT", "/sso", "sso:write", Map.of("issuer", "https://other.example", "client_id", "other")),
            rule("POST", "/sso/test", "sso:write", null),
            rule("DELETE", "/sso", "sso:write", null),
            rule("GET", "/scim-tokens", "sso:write", null),
            rule("POST", "/scim-tokens", "sso:write", Map.of("name", "Mine")),
            rule("DELETE", "/scim-tokens/{token_id}", "sso:write", null),
            rule("GET", "/scim-groups", "sso:write", null),
            rule("PATCH", "/scim-groups/{group_id}", "sso:write", Map.of("role", "member")));

    /** These name no organisation in their path. The last tests here try them. */
    private static final Set<String> WITHOUT_AN_ID = Set.of(
            "GET /v1/organizations",
            "POST /v1/organizations",
            "PUT /v1/users/me/organization",
            "GET /v1/users/me/invitations",
            "POST /v1/invitations/accept",
            "POST /v1/invitations/decline");

    private static final Staff STAFF = Staff.ofShared();
    private static final String BARE = Company.role(STAFF).text("data.name");
    private static final String STARRED =
            Company.role(STAFF, "*", "organizations:write", "users:read").text("data.name");
    private static final Map<String, Set<String>> HELD = Map.of(
            "owner",
            Set.of(ANY_MEMBER, "org:write", "org:delete", "members:read", "members:write", "sso:write"),
            STARRED,
            Set.of(ANY_MEMBER, "org:write", "org:delete", "members:read", "members:write", "sso:write"),
            "admin",
            Set.of(ANY_MEMBER, "org:write", "members:read", "members:write", "sso:write"),
            "member",
            Set.of(ANY_MEMBER, "members:read"),
            BARE,
            Set.of(ANY_MEMBER));

    private static final Login OWNER = STAFF.user();
    private static final Login CALLER = STAFF.user();
    private static final Login TARGET = STAFF.user();
    private static final Login OTHERS_TARGET = STAFF.user();

    static Stream<Contract.Operation> memberRoutes() {
        return Contract.OPERATIONS.stream().filter(operation -> operation.path().startsWith(ONE));
    }

    static Stream<Contract.Operation> staffRoutesWithTwoIds() {
        return Contract.OPERATIONS.stream()
                .filter(operation -> operation.path().matches("/v1/admin/organizations/\\{id}/.*\\{.*"));
    }

    @Test
    void everyRouteHasARow() {
        assertThat(Contract.OPERATIONS)
                .filteredOn(operation -> operation.path().matches("(?!/v1/admin/).*(organization|invitation).*")
                        || operation.json().at("/tags/0").asText().equals("Organizations"))
                .extracting(Contract.Operation::toString)
                .containsExactlyInAnyOrderElementsOf(Stream.concat(RULES.keySet().stream(), WITHOUT_AN_ID.stream())
                        .toList());
    }

    @ParameterizedTest
    @MethodSource("memberRoutes")
    void eachRoleDoesWhatItHoldsAndNoMore(Contract.Operation operation) {
        HELD.forEach((role, held) -> {
            Site site = new Site(TARGET);
            site.company.add(CALLER, role);
            String before = site.state();

            Reply reply = site.call(operation, CALLER.api(), site);

            if (held.contains(RULES.get(operation.toString()).needs())) {
                assertThat(reply.status()).as("%s as %s", reply, role).isBetween(200, 201);
            } else {
                reply.expectError(403, "FORBIDDEN");
                assertThat(site.state()).isEqualTo(before);
            }
        });
    }

    @ParameterizedTest
    @MethodSource("memberRoutes")
    void toAnyoneElseThereIsNoSuchOrganisation(Contract.Operation operation) {
        Site site = new Site(TARGET);
        Site other = new Site(OTHERS_TARGET);
        other.company.add(CALLER, "owner");
        site.company.add(CALLER, "owner");
        Api justRemoved = tokenFor(site.company);
        OWNER.api().delete(site.company.pathOf(CALLER)).expect(200);
        Api othersOwner = tokenFor(other.company);
        String before = site.state() + other.state();
        String ofNone = othersOwner.get("/v1/organizations/" + Staff.NOBODY).body();

        for (Api outsider : List.of(justRemoved, othersOwner, OTHERS_TARGET.api(), STAFF.root())) {
            assertThat(site.call(operation, outsider, site).expect(404).body()).isEqualTo(ofNone);
            assertThat(site.call(operation, outsider, other).expect(404).body()).isEqualTo(ofNone);
            assertThat(outsider.send(operation.method(), site.pathOf(operation, site), Map.of("odd", 1))
                            .expect(404)
                            .body())
                    .isEqualTo(ofNone);
        }
        if (operation.path().substring(ONE.length()).contains("{")) {
            other.call(operation, othersOwner, site).expectError(404, "NOT_FOUND");
        }

        assertThat(site.state() + other.state()).isEqualTo(before);
    }

    @ParameterizedTest
    @MethodSource("staffRoutesWithTwoIds")
    void staffTooReachAChildOnlyThroughItsOwnOrganisation(Contract.Operation operation) {
        Site site = new Site(TARGET);

        new Site(OTHERS_TARGET).call(operation, STAFF.root(), site).expectError(404, "NOT_FOUND");
        site.call(operation, STAFF.root(), site).expect(200);
    }

    @Test
    void noRoleOpensAnAdminRoute() {
        Site site = new Site(TARGET);
        site.company.add(CALLER, STARRED);
        Api starred = tokenFor(site.company);

        assertThat(Contract.OPERATIONS)
                .filteredOn(operation -> Set.of("permission", "platform-admin").contains(operation.access()))
                .hasSizeGreaterThan(50)
                .allSatisfy(operation -> starred.send(operation.method(), site.pathOf(operation, site), null)
                        .expectError(403, "FORBIDDEN"));
        starred.post("/v1/organizations", Map.of("name", "Mine")).expectError(403, "FORBIDDEN");
    }

    @Test
    void routesWithoutAnIdKeepToTheCallersOwn() {
        Site site = new Site(TARGET);
        Login stranger = STAFF.user();

        assertThat(stranger.api().get("/v1/organizations").at("data")).isEmpty();
        assertThat(stranger.api().get("/v1/users/me/invitations").at("data")).isEmpty();
        site.company.switchTo(stranger).expectError(404, "NOT_FOUND");
        for (Login user : List.of(stranger, OWNER)) {
            user.api()
                    .post("/v1/invitations/accept", Map.of("id", site.invitationId))
                    .expectError(404, "NOT_FOUND");
            user.api()
                    .post("/v1/invitations/decline", Map.of("id", site.invitationId))
                    .expectError(404, "NOT_FOUND");
        }
    }

    private static Api tokenFor(Company company) {
        return STAFF.service().api().bearer(company.switchTo(CALLER).expect(200).text("data.access_token"));
    }

    private static Map.Entry<String, Rule> rule(String method, String rest, String needs, Map<String, String> body) {
        return Map.entry(method + " " + ONE + rest, new Rule(needs, body));
    }

    private record Rule(String needs, Map<String, String> body) {}

    /** An organisation with one child of each kind. */
    private static final class Site {
        final Company company;
        final String userId;
        final String invitationId;
        final String domainId;
        final String tokenId;
        final String groupId;

        Site(Login target) {
            Reply made =
                    STAFF.root().post("/v1/admin/organizations", Map.of("name", "Site", "owner_id", OWNER.userId()));
            company = new Company(STAFF, made.expect(201).text("data.id"), OWNER);
            userId = company.add(target, "member").userId();
            invitationId = company.invite(OWNER, "invited@example.com", "member")
                    .expect(201)
                    .text("data.id");
            domainId = STAFF.root()
                    .post(
                            company.adminPath("/domains"),
                            Map.of("domain", Person.uniqueName() + ".example", "verified", true))
                    .expect(201)
                    .text("data.id");
            Reply token = STAFF.root()
                    .post(company.adminPath("/scim-tokens"), Map.of())
                    .expect(201);
            tokenId = token.text("data.id");
            groupId = Customer.client(STAFF.service(), token.text("data.token"))
                    .post("/Groups", Map.of("displayName", "All"))
                    .expect(201)
                    .text("id");
            // By SQL, as the guard would refuse it. It is not https either, so that nothing is looked up or dialled.
            STAFF.database()
                    .execute(
                            "INSERT INTO auth.sso_connections (organization_id, protocol, issuer, client_id, signs_in_owners) VALUES (?, 'oidc', 'http://localhost', 'c', true)",
                            company.id());
        }

        Reply call(Contract.Operation operation, Api api, Site childrenOf) {
            return api.send(
                    operation.method(),
                    pathOf(operation, childrenOf),
                    RULES.get(operation.toString().replace("/admin", "")).body());
        }

        String pathOf(Contract.Operation operation, Site childrenOf) {
            return operation
                    .path()
                    .replace("{user_id}", childrenOf.userId)
                    .replace("{invitation_id}", childrenOf.invitationId)
                    .replace("{domain_id}", childrenOf.domainId)
                    .replace("{token_id}", childrenOf.tokenId)
                    .replace("{group_id}", childrenOf.groupId)
                    .replaceAll("\\{\\w+}", company.id());
        }

        String state() {
            return Stream.of("/members", "/logs")
                    .map(rest -> STAFF.root()
                            .get(company.adminPath(rest))
                            .expect(200)
                            .body())
                    .collect(Collectors.joining());
        }
    }
}
