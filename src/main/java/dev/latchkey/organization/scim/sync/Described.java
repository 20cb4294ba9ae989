package dev.latchkey.organization.scim.sync;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.latchkey.identity.user.User;
import dev.latchkey.organization.scim.protocol.ScimException;
import dev.latchkey.organization.scim.store.DirectoryUser;
import dev.latchkey.platform.text.TextFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a user's SCIM attributes say about their account. */
record Described(ObjectNode attributes) {
    /** Entra ID frees a deleted user's name by putting their object id before it. */
    private static final Pattern RECYCLED = Pattern.compile("^\\p{XDigit}{32}(?=[^@])");

    static Described of(ObjectNode attributes, boolean isActiveUnlessSaid) {
        attributes.putIfAbsent("active", BooleanNode.valueOf(isActiveUnlessSaid));
        return new Described(attributes);
    }

    static Described in(DirectoryUser record) {
        return new Described(record.resource().attributes());
    }

    boolean isActive() {
        return attributes.path("active").asBoolean();
    }

    /** The primary email, or else the work one, the first, or the userName. */
    String address() {
        List<JsonNode> emails = attributes
                .path("emails")
                .valueStream()
                .filter(email -> !email.path("value").asText().isBlank())
                .toList();
        String given = Stream.of(
                        emails.stream().filter(email -> email.path("primary").asBoolean()),
                        emails.stream()
                                .filter(email -> email.path("type").asText().equalsIgnoreCase("work")),
                        emails.stream())
                .flatMap(Function.identity())
                .map(email -> email.path("value"))
                .findFirst()
                .orElse(attributes.path("userName"))
                .asText();
        return TextFormat.EMAIL
                .clean(given)
                .orElseThrow(() -> ScimException.invalidValue(
                        "The primary one of emails, or else userName, " + TextFormat.EMAIL.rule() + "."));
    }

    /** The userName, if it is an address other than {@link #address()}. */
    Optional<String> alias() {
        return DirectoryUser.userNameAsAddress(attributes).filter(name -> !name.equals(address()));
    }

    /** Whether this is the earlier address with Entra ID's mark of deletion, and so no new one. */
    boolean isRecycledFrom(String earlier) {
        return RECYCLED.matcher(address()).replaceFirst("").equals(earlier);
    }

    Names names() {
        return new Names(
                name("/displayName").or(() -> name("/name/formatted")).orElse(null),
                name("/name/givenName").orElse(null),
                name("/name/familyName").orElse(null));
    }

    @Nullable
    String language() {
        return TextFormat.LANGUAGE
                .clean(attributes.path("preferredLanguage").asText())
                .orElse(null);
    }

    private Optional<String> name(String pointer) {
        return TextFormat.NAME.clean(attributes.at(pointer).asText());
    }

    record Names(
            @Nullable String full,
            @Nullable String first,
            @Nullable String last) {
        static final Names NONE = new Names(null, null, null);

        /** Writes only those that differ from the earlier ones, so that what the person chose stays until then. */
        void applyTo(User user, Names earlier) {
            user.fullName = Objects.equals(full, earlier.full) ? user.fullName : full;
            user.firstName = Objects.equals(first, earlier.first) ? user.firstName : first;
            user.lastName = Objects.equals(last, earlier.last) ? user.lastName : last;
        }
    }
}
