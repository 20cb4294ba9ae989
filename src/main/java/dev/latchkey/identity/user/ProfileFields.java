package dev.latchkey.identity.user;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.latchkey.platform.http.Place;
import dev.latchkey.platform.input.Format;
import dev.latchkey.platform.input.Metadata;
import dev.latchkey.platform.input.PartialRequest;
import dev.latchkey.platform.text.TextFormat;
import jakarta.validation.Valid;
import java.time.LocalDate;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** The profile fields of a request. An absent field is kept, and a null one is cleared. */
public class ProfileFields extends PartialRequest {
    @Format(TextFormat.NAME)
    public @Nullable String fullName;

    @Format(TextFormat.NAME)
    public @Nullable String firstName;

    @Format(TextFormat.NAME)
    public @Nullable String lastName;

    @Format(TextFormat.PHONE)
    public @Nullable String phone;

    @Format(TextFormat.BIRTH_DATE)
    public @Nullable String dateOfBirth;

    @Format(TextFormat.NAME)
    public @Nullable String gender;

    @Valid
    @Schema(description = "Replaced whole.")
    public @Nullable Place location;

    @Format(TextFormat.LANGUAGE)
    public @Nullable String language;

    @Format(TextFormat.TIME_ZONE)
    public @Nullable String timezone;

    @Schema(
            type = SchemaType.OBJECT,
            implementation = Object.class,
            description = "Any JSON object of up to 16 KiB. Replaced whole.")
    public @Nullable ObjectNode metadata;

    public void applyTo(User user) {
        user.fullName = has("full_name") ? fullName : user.fullName;
        user.firstName = has("first_name") ? firstName : user.firstName;
        user.lastName = has("last_name") ? lastName : user.lastName;
        user.gender = has("gender") ? gender : user.gender;
        user.language = has("language") ? language : user.language;
        user.timezone = has("timezone") ? timezone : user.timezone;
        if (has("date_of_birth")) {
            user.dateOfBirth = dateOfBirth == null ? null : LocalDate.parse(dateOfBirth);
        }
        if (has("phone") && !Objects.equals(phone, user.phone)) {
            user.phone = phone;
            user.isPhoneVerified = false;
        }
        if (has("location")) {
            Place place = Objects.requireNonNullElse(location, Place.UNKNOWN);
            user.city = place.city();
            user.state = place.state();
            user.country = place.country();
        }
        if (has("metadata")) {
            user.metadata = Metadata.stored("metadata", metadata);
        }
    }
}
