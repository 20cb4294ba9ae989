package dev.latchkey.identity.user;

import dev.latchkey.platform.http.Place;

/** The fields that {@code PROFILE_REQUIRED_FIELDS} can name. */
public enum RequirableField {
    USERNAME,
    FULL_NAME,
    FIRST_NAME,
    LAST_NAME,
    AVATAR_URL,
    PHONE,
    DATE_OF_BIRTH,
    GENDER,
    LOCATION,
    LANGUAGE,
    TIMEZONE;

    public boolean isSetIn(Account account) {
        Profile profile = account.profile();
        return switch (this) {
            case USERNAME -> account.username() != null;
            case FULL_NAME -> profile.fullName() != null;
            case FIRST_NAME -> profile.firstName() != null;
            case LAST_NAME -> profile.lastName() != null;
            case AVATAR_URL -> profile.avatarUrl() != null;
            case PHONE -> profile.phone() != null;
            case DATE_OF_BIRTH -> profile.dateOfBirth() != null;
            case GENDER -> profile.gender() != null;
            case LOCATION -> !profile.location().equals(Place.UNKNOWN);
            case LANGUAGE -> profile.language() != null;
            case TIMEZONE -> profile.timezone() != null;
        };
    }
}
