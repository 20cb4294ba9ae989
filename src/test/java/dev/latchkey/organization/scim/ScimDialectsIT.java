package dev.latchkey.organization.scim;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.latchkey.support.Api;
import dev.latchkey.support.Person;
import dev.latchkey.support.Reply;
import dev.latchkey.support.Staff;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Requests in the shapes that Entra ID and Okta send. */
class ScimDialectsIT {
    private final Customer acme = Customer.of(Staff.ofShared());
    private final Api scim = acme.scim();
    private final String ada = acme.address();

    @Test
    void entraTestsTheConnectionWithAUserWhoIsNotThere() {
        Reply none =
                acme.search("/Users", "userName eq '" + UUID.randomUUID() + "'").expect(200);
        assertThat(none.body())
                .isEqualTo(
                        Customer.json(
                                "{'schemas':['urn:ietf:params:scim:api:messages:2.0:ListResponse'],'totalResults':0,'startIndex':1,'itemsPerPage':0,'Resources':[]}"));
    }

    @Test
    void entraCreatesFindsAndPatchesAUser() {
        Reply made = scim.post("/Users", Customer.json("""
                {'schemas':['urn:ietf:params:scim:schemas:core:2.0:User','%s'],'externalId':'Ada1','userName':'ÅDA_Lovelace',
                 'active':true,'emails':[{'Primary':'True','type':'work','value':'%s'}],'meta':{'resourceType':'User'},
                 'name':{'formatted':'Ada Byron','familyName':'Byron','givenName':'Ada'},'title':null,'roles':[]}
                """, Customer.ENTERPRISE, ada.toUpperCase(Locale.ROOT)))
                .expect(201);
        String id = made.text("id");
        String path = "/Users/" + id;
        assertThat(made.header("Location"))
                .isEqualTo(made.text("meta.location"))
                .endsWith("/scim/v2" + path);
        assertThat(made.header("Content-Type")).startsWith("application/scim+json");
        assertThat(made.text("userName")).isEqualTo("ÅDA_Lovelace");
        assertThat(made.at("emails.0.primary").booleanValue()).isTrue();
        assertThat(made.body()).doesNotContain("null");
        assertThat(scim.get(path).json()).isEqualTo(made.json());
        assertThat(acme.roleOf(ada)).isEqualTo("member");
        assertThat(acme.account(ada, "(status, is_email_verified, origin, full_name)"))
                .isEqualTo("(active,t,admin,\"Ada Byron\")");
        assertThat(Staff.ofShared().service().mailsTo(ada)).isEmpty();
        assertThat(List.of(
                        "USERNAME Eq 'åda_lovelace'",
                        "externalId eq 'Ada1'",
                        "emails[type eq 'work'].value eq '" + ada + "'",
                        "id eq '" + id + "' and active eq true"))
                .allSatisfy(filter -> assertThat(acme.found("/Users", filter)).containsExactly(id));
        assertThat(List.of(
                        "externalId eq 'ada1'",
                        "emails[type eq 'home'].value eq '" + ada + "'",
                        "id eq 'x'",
                        "userName eq '%'"))
                .allSatisfy(filter -> assertThat(acme.found("/Users", filter)).isEmpty());

        Reply patched = acme.patch(path, """
                {'op':'Add','path':'title','value':'Clerk'},{'op':'Add','path':'title','value':'Chief'},
                {'op':'Replace','path':'phoneNumbers[type eq \\'work\\'].value','value':'555'},
                {'op':'Add','path':'manager','value':'u7'},{'op':'Remove','path':'name.formatted'}
                """).expect(200);
        assertThat(patched.text("title")).isEqualTo("Chief");
        assertThat(patched.text("phoneNumbers.0.type") + patched.text("phoneNumbers.0.value"))
                .isEqualTo("work555");
        Reply flagged = acme.patch(
                        path + "?aadOptscim062020",
                        "{'op':'replace','value':{'name.familyName':'King','%s:department':'Ops'}}",
                        Customer.ENTERPRISE)
                .expect(200);
        assertThat(flagged.texts("schemas")).contains(Customer.ENTERPRISE);
        assertThat(flagged.json().get(Customer.ENTERPRISE).at("/manager/value").asText())
                .isEqualTo("u7");
        assertThat(flagged.json().get(Customer.ENTERPRISE).get("department").asText())
                .isEqualTo("Ops");
        assertThat(acme.account(ada, "(first_name, last_name)")).isEqualTo("(Ada,King)");
        assertThat(acme.found("/Users", "manager eq 'u7' and " + Customer.ENTERPRISE + ":department eq 'ops'"))
                .containsExactly(id);
        assertThat(acme.patch(path, "").expect(200).text("title")).isEqualTo("Chief");
    }

    @Test
    void entrasSoftDeletionLeavesTheAddressAlone() {
        String id = acme.user(ada);
        String recycled = "0123456789abcdef0123456789abcdef" + ada;
        acme.set(id, "userName", recycled).expect(200);
        assertThat(acme.set(id, "active", "False").at("active").toString()).isEqualTo("false");

        assertThat(acme.account(ada, "status")).isEqualTo("active");
        assertThat(acme.roleOf(ada)).isNull();
        assertThat(acme.found("/Users", "userName eq '" + recycled + "' and active eq false"))
                .containsExactly(id);
        assertThat(scim.delete("/Users/" + id).expect(204).body()).isEmpty();
        Customer.expectRefusal(scim.get("/Users/" + id), 404, null);
        Customer.expectRefusal(scim.delete("/Users/" + id), 404, null);
        assertThat(acme.user(ada)).isNotEqualTo(id);
        assertThat(acme.roleOf(ada)).isEqualTo("member");
    }

    @Test
    void oktaCreatesPutsAndDeactivatesAUser() {
        Api okta = scim.header("Content-Type", "application/json; charset=utf-8")
                .header("Accept", "application/scim+json");
        Reply made =
                okta.post("/Users", Customer.json("""
                {'schemas':['urn:ietf:params:scim:schemas:core:2.0:User'],'userName':'%s','name':{'givenName':'Ada','familyName':'Byron'},
                 'emails':[{'primary':true,'value':'%<s','type':'work'}],'displayName':'Ada Byron','locale':'en-US',
                 'externalId':'00ujl29u0le5T6Aj10h7','groups':[],'password':'%s','active':true}
                """, ada, Person.PASSWORD)).expect(201);
        String path = "/Users/" + made.text("id");
        assertThat(made.body()).doesNotContain("password");
        assertThat(acme.account(ada, "password_hash")).isNull();

        ObjectNode whole = (ObjectNode) okta.get(path).json();
        whole.put("displayName", "Ada King").remove("locale");
        assertThat(okta.put(path, whole).expect(200).json().has("locale")).isFalse();
        assertThat(acme.account(ada, "full_name")).isEqualTo("Ada King");

        assertThat(acme.patch(path, "{'op':'replace','value':{'active':false}}")
                        .expect(200)
                        .text("name.givenName"))
                .isEqualTo("Ada");
        assertThat(acme.roleOf(ada)).isNull();
        okta.put(path, whole).expect(200);
        assertThat(acme.roleOf(ada)).isEqualTo("member");
    }

    @Test
    void groupsTakeBothDialects() {
        String one = acme.user(ada);
        String two = acme.user(acme.address());
        Reply made = scim.post("/Groups", Customer.json("""
                {'schemas':['urn:ietf:params:scim:schemas:core:2.0:Group','http://schemas.microsoft.com/2006/11/ResourceManagement/ADSCIM/2.0/Group'],
                 'externalId':'g-1','displayName':'Sales','meta':{'resourceType':'Group'}}
                """)).expect(201);
        String group = made.text("id");
        String path = "/Groups/" + group;
        Customer.expectRefusal(scim.post("/Groups", Map.of("displayName", "SALES")), 409, "uniqueness");
        Stream.of(one, two, one)
                .forEach(member -> acme.changeGroup(group, "Add", member).expect(204));
        assertThat(acme.membersOf(group)).containsExactlyInAnyOrder(one, two);
        assertThat(scim.get(path + "?excludedAttributes=members").json().has("members"))
                .isFalse();
        assertThat(scim.get("/Groups?attributes=displayName").at("Resources.0").fieldNames())
                .toIterable()
                .containsOnly("schemas", "id", "displayName");

        acme.changeGroup(group, "Remove", one).expect(204);
        assertThat(acme.membersOf(group)).containsExactly(two);
        assertThat(acme.found("/Groups", "id eq '" + group + "' and members[value eq '" + two + "']"))
                .containsExactly(group);
        assertThat(acme.found("/Groups", "members eq '" + one + "'")).isEmpty();
        acme.patch(
                        path,
                        "{'op':'remove','path':'members[value eq \\'%s\\']'},{'op':'remove','path':'members[value eq \\'%s\\']'}",
                        one,
                        two)
                .expect(204);
        assertThat(acme.membersOf(group)).isEmpty();

        acme.changeGroup(group, "add", one).expect(204);
        acme.patch(
                        path,
                        "{'op':'replace','value':{'id':'%s','displayName':'Ops'}},{'op':'replace','path':'members','value':[{'value':'%s'}]}",
                        group,
                        two)
                .expect(204);
        assertThat(acme.found("/Groups", "displayName eq 'ops' and externalId eq 'g-1'"))
                .containsExactly(group);
        assertThat(acme.membersOf(group)).containsExactly(two);
        Reply put = scim.put(
                path,
                Map.of(
                        "displayName",
                        "Ops",
                        "members",
                        Collections.nCopies(20_000, Map.of("value", one, "display", ada))));
        assertThat(put.expect(200).each("members", "value")).containsExactly(one);
        scim.delete("/Users/" + one).expect(204);
        assertThat(acme.membersOf(group)).isEmpty();
        scim.delete(path).expect(204);
        Customer.expectRefusal(scim.get(path), 404, null);
    }

    @Test
    void listsArePagedInAStableOrderAndFiltersHaveTheWholeGrammar() {
        List<String> ids = Stream.of("ann", "bob", "cy")
                .map(name -> acme.user(name + "@" + acme.domain()))
                .toList();
        acme.set(ids.get(0), "title", "Chief").expect(200);

        Reply page = scim.get("/Users?startIndex=2&count=1");
        assertThat(page.each("Resources", "id")).containsExactly(ids.get(1));
        assertThat(page.body()).contains("\"totalResults\":3,\"startIndex\":2,\"itemsPerPage\":1");
        assertThat(scim.get("/Users?count=0").body()).contains("\"totalResults\":3", "\"Resources\":[]");
        assertThat(scim.get("/Users?startIndex=99999999999").body()).contains("\"totalResults\":3", "\"Resources\":[]");
        assertThat(scim.get("/Users?startIndex=-4&count=9999").each("Resources", "id"))
                .isEqualTo(ids);
        assertThat(acme.found("/Users", "userName sw 'A' or userName co 'y@' and not (title pr)"))
                .containsExactly(ids.get(0), ids.get(2));
        assertThat(acme.found("/Users", "title ne 'chief' and userName ew '.TEST' and userName lt 'c'"))
                .containsExactly(ids.get(1));
        assertThat(acme.found(
                        "/Users",
                        "meta.lastModified gt '"
                                + scim.get("/Users/" + ids.get(2)).text("meta.lastModified") + "'"))
                .containsExactly(ids.get(0));
        assertThat(acme.found("/Users", "emails pr or emails.type pr or title gt 'd' or id sw 'z'"))
                .isEmpty();
        assertThat(scim.get("/Users?Filter=userName%20eq%20%22x%27%20OR%20true--%22")
                        .text("totalResults"))
                .isEqualTo("0");
    }

    @Test
    void itDescribesItself() {
        Reply config = scim.get("/ServiceProviderConfig").expect(200);
        assertThat(Stream.of("patch", "filter", "bulk", "sort", "etag")
                        .map(feature -> config.text(feature + ".supported")))
                .containsExactly("true", "true", "false", "false", "false");
        assertThat(scim.get("/ResourceTypes").each("Resources", "endpoint")).containsExactly("/Users", "/Groups");
        assertThat(scim.get("/ResourceTypes/User").text("schemaExtensions.0.schema"))
                .isEqualTo(Customer.ENTERPRISE);
        assertThat(scim.get("/Schemas").each("Resources", "name")).containsExactly("User", "Group", "EnterpriseUser");
        assertThat(scim.get("/Schemas/" + Customer.ENTERPRISE).each("attributes", "name"))
                .contains("manager");
        Customer.expectRefusal(scim.get("/Schemas/none"), 404, null);
    }
}
