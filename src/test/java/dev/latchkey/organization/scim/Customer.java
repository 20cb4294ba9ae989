package dev.latchkey.organization.scim;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.latchkey.organization.Company;
import dev.latchkey.support.Api;
import dev.latchkey.support.Login;
import dev.latchkey.support.Person;
import dev.latchkey.support.Reply;
import dev.latchkey.support.Service;
import dev.latchkey.support.Staff;
import java.net.URLEncoder;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** An organisation with a verified domain, and its directory's calls. JSON is written with ' for ". */
public record Customer(Company company, String domain, String domainId, Api scim) {
    public static final String ENTERPRISE = "urn:ietf:params:scim:schemas:extension:enterprise:2.0:User";

    public static Customer of(Staff staff) {
        Company company = Company.of(staff);
        String domain = Person.uniqueName() + ".test";
        Reply verified = staff.root()
                .post(company.adminPath("/domains"), Map.of("domain", domain, "verified", true))
                .expect(201);
        return new Customer(
                        company,
                        domain,
                        verified.text("data.id"),
                        staff.service().api())
                .withTokenOf(company.owner());
    }

    public static Api client(Service service, String token) {
        return new Api(service.api().baseUrl() + "/scim/v2")
                .header("Content-Type", "application/scim+json")
                .bearer(token);
    }

    public static String json(String text, Object... values) {
        return text.formatted(values).replace('\'', '"');
    }

    /** An error in SCIM's shape. The keyword is null for one that has none. */
    public static Reply expectRefusal(Reply reply, int status, String keyword) {
        assertThat(reply.expect(status).header("Content-Type")).as("%s", reply).startsWith("application/scim+json");
        assertThat(reply.texts("schemas")).containsExactly("urn:ietf:params:scim:api:messages:2.0:Error");
        assertThat(reply.at("status").textValue()).isEqualTo(String.valueOf(status));
        assertThat(reply.json().path("scimType").textValue()).as("%s", reply).isEqualTo(keyword);
        assertThat(reply.text("detail")).isNotBlank();
        return reply;
    }

    public Customer withTokenOf(Login maker) {
        Reply made = maker.api().post(company.path("/scim-tokens"), Map.of()).expect(201);
        return new Customer(company, domain, domainId, client(company.staff().service(), made.text("data.token")));
    }

    public String address() {
        return Person.uniqueName() + "@" + domain;
    }

    /** Someone in the domain who has an account with these service-wide roles, and is signed in. */
    public Login employee(String... roles) {
        Person person = new Person(company.staff().service(), address());
        company.staff()
                .create(person, Map.of("password", Person.PASSWORD, "roles", List.of(roles)))
                .expect(201);
        return person.signIn();
    }

    public Reply create(String address) {
        return scim.post("/Users", Map.of("userName", address));
    }

    /** Returns the id. */
    public String user(String address) {
        return create(address).expect(201).text("id");
    }

    /** Returns the id. */
    public String group(String... members) {
        List<Map<String, String>> listed =
                Arrays.stream(members).map(id -> Map.of("value", id)).toList();
        return scim.post("/Groups", Map.of("displayName", Person.uniqueName(), "members", listed))
                .expect(201)
                .text("id");
    }

    public Reply patch(String path, String operations, Object... values) {
        return scim.patch(
                path,
                json(
                        "{'schemas':['urn:ietf:params:scim:api:messages:2.0:PatchOp'],'Operations':[" + operations
                                + "]}",
                        values));
    }

    public Reply set(String user, String path, Object value) {
        return patch("/Users/" + user, "{'op':'Replace','path':'%s','value':'%s'}", path, value);
    }

    public Reply changeGroup(String group, String op, String member) {
        return patch(
                "/Groups/" + group, "{'op':'%s','path':'members','value':[{'$ref':null,'value':'%s'}]}", op, member);
    }

    public List<String> membersOf(String group) {
        return scim.get("/Groups/" + group).expect(200).each("members", "value");
    }

    public Reply search(String endpoint, String filter) {
        return scim.get(endpoint + "?filter=" + URLEncoder.encode(filter.replace('\'', '"'), UTF_8));
    }

    public List<String> found(String endpoint, String filter) {
        return search(endpoint, filter).expect(200).each("Resources", "id");
    }

    public Reply map(Login by, String group, String role) {
        return by.api().patch(company.path("/scim-groups/" + group), Collections.singletonMap("role", role));
    }

    /** Null for someone who is no member. */
    public String roleOf(String address) {
        Reply found = company.staff()
                .root()
                .get(company.adminPath("/members?search=" + address))
                .expect(200);
        return found.each("data", "role").stream().findFirst().orElse(null);
    }

    /** A column of the account that has this address. Null if there is none. */
    public String account(String address, String column) {
        List<String> values = company.staff()
                .database()
                .column("SELECT " + column + "::text FROM auth.users WHERE email = ? AND deleted_at IS NULL", address);
        return values.isEmpty() ? null : values.get(0);
    }
}
