package dev.latchkey.web.hosted;

import dev.latchkey.identity.user.Account;
import dev.latchkey.identity.user.Profile;
import dev.latchkey.identity.user.ProfileConfig;
import dev.latchkey.identity.user.RequirableField;
import dev.latchkey.platform.http.Place;
import dev.latchkey.platform.text.Texts;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The inputs for a profile's fields, of which {@code PROFILE_REQUIRED_FIELDS} names those that must be filled in. */
@ApplicationScoped
public class ProfileInputs {

    /** Each in its own language. One that {@code TEXTS_DIR} adds is shown by its tag. */
    private static final Map<String, String> LANGUAGE_NAMES = Map.of(
            "en", "English", "de", "Deutsch", "es", "Español", "fr", "Français", "pt", "Português", "vi", "Tiếng Việt");

    private final ProfileConfig config;
    private final Visit visit;

    ProfileInputs(ProfileConfig config, Visit visit) {
        this.visit = visit;
        this.config = config;
    }

    /** A picture is left for later, when there is an account to give it to. */
    public List<Field> forSignup() {
        return config.requiredFields().stream()
                .distinct()
                .flatMap(field -> inputsFor(field, null).stream())
                .toList();
    }

    /** With what the account holds now. */
    public List<Field> forEditing(Account account, List<RequirableField> fields) {
        return fields.stream()
                .flatMap(field -> inputsFor(field, account.profile()).stream()
                        .map(input -> isRequired(field) ? input : input.optional()))
                .toList();
    }

    /** The keys of the labels of what is required, and not yet there. */
    public List<String> lackedBy(Account account) {
        return config.requiredFields().stream()
                .filter(field -> !field.isSetIn(account))
                .map(field -> switch (field) {
                    case AVATAR_URL -> "edit-picture.image";
                    case LOCATION -> "field.location.country";
                    default -> "field." + field.name().toLowerCase(Locale.ROOT);
                })
                .toList();
    }

    public boolean isRequired(RequirableField field) {
        return config.requiredFields().contains(field);
    }

    private List<Field> inputsFor(RequirableField field, @Nullable Profile profile) {
        Optional<Profile> held = Optional.ofNullable(profile);
        Function<Function<Profile, @Nullable Object>, String> text =
                part -> held.map(part).map(String::valueOf).orElse("");
        Place place = held.map(Profile::location).orElse(Place.UNKNOWN);
        return switch (field) {
            case USERNAME -> List.of(Field.text("username", "nickname"));
            case FULL_NAME -> List.of(Field.text("full_name", "name").value(text.apply(Profile::fullName)));
            case FIRST_NAME -> List.of(Field.text("first_name", "given-name").value(text.apply(Profile::firstName)));
            case LAST_NAME -> List.of(Field.text("last_name", "family-name").value(text.apply(Profile::lastName)));
            case AVATAR_URL -> List.of();
            case PHONE -> List.of(Field.of("phone", Field.Kind.PHONE, "tel").value(text.apply(Profile::phone)));
            case DATE_OF_BIRTH ->
                List.of(Field.of("date_of_birth", Field.Kind.DATE, "bday").value(text.apply(Profile::dateOfBirth)));
            case GENDER -> List.of(Field.text("gender", "sex").value(text.apply(Profile::gender)));
            case LOCATION ->
                List.of(
                        Field.text("location.city", "address-level2").optional().value(place.city()),
                        Field.text("location.state", "address-level1")
                                .optional()
                                .value(place.state()),
                        Field.text("location.country", "country-name").value(place.country()));
            case LANGUAGE -> List.of(language(text.apply(Profile::language)));
            case TIMEZONE -> List.of(Field.text("timezone", "off").value(text.apply(Profile::timezone)));
        };
    }

    /** The API takes any tag, so the one that is held stays on offer. */
    private Field language(String held) {
        List<Field.Choice> choices = Stream.concat(Texts.LANGUAGES.stream(), Stream.of(visit.language(), held))
                .filter(tag -> !tag.isEmpty())
                .distinct()
                .map(tag -> new Field.Choice(tag, LANGUAGE_NAMES.getOrDefault(tag, tag)))
                .toList();
        return Field.choice("language", choices).value(held);
    }
}
