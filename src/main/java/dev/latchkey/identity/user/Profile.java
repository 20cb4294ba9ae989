package dev.latchkey.identity.user;

import dev.latchkey.platform.db.Row;
import dev.latchkey.platform.http.Place;
import java.time.LocalDate;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What users say about themselves. */
public record Profile(
        @Nullable String fullName,
        @Nullable String firstName,
        @Nullable String lastName,
        @Nullable String avatarUrl,
        @Nullable String phone,
        @Nullable LocalDate dateOfBirth,
        @Nullable String gender,
        Place location,
        @Nullable String language,
        @Nullable String timezone,
        String metadataJson) {

    static Profile read(Row row) {
        String first = row.textOrNull("first_name");
        String last = row.textOrNull("last_name");
        return new Profile(
                Optional.ofNullable(row.textOrNull("full_name")).orElse(joined(first, last)),
                first,
                last,
                row.textOrNull("avatar_url"),
                row.textOrNull("phone"),
                row.dateOrNull("date_of_birth"),
                row.textOrNull("gender"),
                new Place(row.textOrNull("city"), row.textOrNull("state"), row.textOrNull("country")),
                row.textOrNull("language"),
                row.textOrNull("timezone"),
                row.text("metadata"));
    }

    /** Whether the full name is more than the first and last, joined. */
    public boolean hasOwnFullName() {
        return !Objects.equals(fullName, joined(firstName, lastName));
    }

    private static @Nullable String joined(@Nullable String first, @Nullable String last) {
        if (first == null || last == null) {
            return first == null ? last : first;
        }
        return first + " " + last;
    }
}
