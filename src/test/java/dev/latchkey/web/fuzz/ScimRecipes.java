package dev.latchkey.web.fuzz;

import com.fasterxml.jackson.core.JsonProcessingException;
import dev.latchkey.organization.scim.Customer;
import dev.latchkey.support.Api;
import dev.latchkey.support.Person;

/** A directory's requests, with as many kinds of attribute, filter and operation as fit. JSON is written with ' for ". */
final class ScimRecipes {
    private static final String USER = """
            {'schemas': ['urn:ietf:params:scim:schemas:core:2.0:User'], 'userName': '%1$s', 'externalId': '%1$s',
             'active': true, 'displayName': 'Ada', 'name': {'givenName': 'Ada', 'familyName': 'King', 'formatted': 'Ada King'},
             'emails': [{'value': '%1$s', 'type': 'work', 'primary': true}],
             '%2$s': {'department': 'Engines', 'manager': {'value': 'charles'}}, 'urn:example:own': {'desk': 7}}""";
    private static final String GROUP = """
            {'displayName': '%1$s', 'externalId': '%1$s', 'members': [{'value': '%2$s'}]}""";
    private static final String USER_PATCH = """
            {'schemas': ['urn:ietf:params:scim:api:messages:2.0:PatchOp'], 'Operations': [
             {'op': 'Add', 'path': 'emails[type eq \\'work\\'].value', 'value': '%s'},
             {'op': 'replace', 'value': {'active': 'True', 'name.givenName': 'Ada', 'externalId': '%1$s'}},
             {'op': 'add', 'path': '%2$s:manager', 'value': 'charles'},
             {'op': 'remove', 'path': 'name.familyName'}]}""";
    private static final String GROUP_PATCH = """
            {'Operations': [
             {'op': 'add', 'path': 'members', 'value': [{'value': '%2$s'}]},
             {'op': 'replace', 'value': {'displayName': '%1$s'}},
             {'op': 'remove', 'path': 'members[value eq \\'%2$s\\']'}]}""";

    private ScimRecipes() {}

    static void addTo(Recipes recipes) {
        recipes.add("POST /scim/v2/Users", (world, sample) -> user(world, sample, USER));
        recipes.add("PUT /scim/v2/Users/{id}", (world, sample) -> user(world, sample, USER));
        recipes.add("PATCH /scim/v2/Users/{id}", (world, sample) -> user(world, sample, USER_PATCH));
        recipes.add("POST /scim/v2/Groups", (world, sample) -> group(world, sample, GROUP));
        recipes.add("PUT /scim/v2/Groups/{id}", (world, sample) -> group(world, sample, GROUP));
        recipes.add("PATCH /scim/v2/Groups/{id}", (world, sample) -> group(world, sample, GROUP_PATCH));
        list(recipes, "Users", "userName eq \"ada@acme.test\"");
        list(recipes, "Users", "emails[type eq \"work\" and value co \"a\"] or not (name.givenName pr)");
        list(recipes, "Users", "meta.lastModified gt \"2020-01-01T00:00:00Z\" and active eq true");
        list(recipes, "Groups", "displayName sw \"a\" or members[value eq \"b\"] or id eq \"c\"");
        recipes.add("GET /scim/v2/Users/{id}", (world, sample) -> narrowed(sample));
        recipes.add("GET /scim/v2/Groups/{id}", (world, sample) -> narrowed(sample));
    }

    private static void list(Recipes recipes, String collection, String filter) {
        recipes.add(
                "GET /scim/v2/" + collection,
                (world, sample) -> narrowed(sample).query("filter", filter, "startIndex", "1", "count", "5"));
    }

    private static Sample narrowed(Sample sample) {
        return sample.query("attributes", "displayName,meta.created", "excludedAttributes", null);
    }

    private static void user(World world, Sample sample, String template) {
        body(sample, template, world.customer().address(), Customer.ENTERPRISE);
    }

    private static void group(World world, Sample sample, String template) {
        body(
                sample,
                template,
                Person.uniqueName(),
                world.customer().user(world.customer().address()));
    }

    private static void body(Sample sample, String template, Object... values) {
        try {
            sample.json(Api.JSON.readTree(Customer.json(template, values)));
        } catch (JsonProcessingException e) {
            throw new AssertionError(e);
        }
    }
}
