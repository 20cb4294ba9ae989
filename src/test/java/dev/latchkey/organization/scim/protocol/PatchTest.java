package dev.latchkey.organization.scim.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.latchkey.support.Api;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PatchTest {
    private static final UUID ID = UUID.randomUUID();
    private static final String ADA =
            "{'userName':'ada','name':{'givenName':'Ada'},'emails':[{'type':'work','value':'a','primary':true}]}";
    private static final List<String> PATHS = List.of(
            "",
            "userName",
            "active",
            "name",
            "NAME.givenName",
            "emails",
            "emails.value",
            "emails[type eq \\'work\\']",
            "emails[primary eq true].value",
            "emails[not (type pr)].primary",
            "manager",
            "manager.value",
            ResourceType.ENTERPRISE,
            "urn:acme:User",
            "urn:acme:User:badge",
            "urn:acme:User:badge.colour",
            "meta",
            "password");
    private static final List<String> VALUES = List.of(
            "null",
            "''",
            "'x'",
            "'True'",
            "7",
            "[]",
            "{}",
            "[null]",
            "[[1]]",
            "{'value':'x'}",
            "[{'VALUE':'x','primary':'true'}]",
            "{'title':null,'name':{'familyName':'King'}}",
            "{'badge':{'colour':[null,1]}}");

    @Test
    void anyPatchIsRefusedOrGivesAResourceThatAPutWouldKeepAsItIs() throws IOException {
        Random random = new Random(7643);
        ObjectNode user = tree(ADA);
        int applied = 0;
        for (int round = 0; round < 5000; round++) {
            String operations = Stream.generate(() -> "{'op':'%s','path':'%s','value':%s}"
                            .formatted(
                                    Change.Kind.values()[random.nextInt(3)],
                                    PATHS.get(random.nextInt(PATHS.size())),
                                    VALUES.get(random.nextInt(VALUES.size()))))
                    .limit(2)
                    .collect(Collectors.joining(","));
            ObjectNode earlier = user;
            ObjectNode copy = user.deepCopy();
            try {
                user = patched(user, operations);
                applied++;
            } catch (ScimException refusal) {
                assertThat(refusal.status()).isEqualTo(400);
            }
            assertThat(earlier).isEqualTo(copy);
            assertThat(user.toString()).as(operations).doesNotContain("null", "password", "{}", "[]");
            assertThat(Patch.build(ResourceType.USER, Change.ofResource(ResourceType.USER, user)))
                    .as(operations)
                    .isEqualTo(user);
        }
        assertThat(applied).isBetween(1000, 4000);
    }

    @Test
    void aNewPrimaryEntryIsTheOnlyOne() throws IOException {
        assertThat(patched(tree(ADA), "{'op':'add','path':'emails','value':[{'value':'b','primary':true}]}")
                        .get("emails")
                        .findValuesAsText("primary"))
                .containsExactly("false", "true");
    }

    @Test
    void entriesAreRemovedByFilterOrByValue() throws IOException {
        ObjectNode two = patched(tree(ADA), "{'op':'add','path':'emails[type eq \\'home\\'].value','value':'b'}");
        assertThat(two.get("emails")).hasSize(2);
        assertThat(patched(two, "{'op':'remove','path':'emails[type eq \\'HOME\\']'}"))
                .isEqualTo(tree(ADA));
        assertThat(patched(two, "{'op':'remove','path':'emails','value':[{'value':'b'}]}"))
                .isEqualTo(tree(ADA));
    }

    private static ObjectNode patched(ObjectNode user, String operations) throws IOException {
        return Patch.apply(
                ResourceType.USER,
                user,
                Change.ofPatch(ResourceType.USER, ID, tree("{'Operations':[" + operations + "]}")));
    }

    private static ObjectNode tree(String json) throws IOException {
        return (ObjectNode) Api.JSON.readTree(json.replace('\'', '"'));
    }
}
