package dev.latchkey.admin.transfer.draft;

import java.util.List;
import java.util.Locale;

/** What a file can say about a user, with the other names that people and other systems have for it. */
public enum UserColumn {
    ID("userid"),
    EMAIL("emailaddress mail useremail primaryemailaddress"),
    USERNAME(""),
    FULL_NAME("name displayname"),
    FIRST_NAME("givenname"),
    LAST_NAME("familyname surname"),
    AVATAR_URL("picture photourl"),
    PHONE("phonenumber"),
    DATE_OF_BIRTH("birthdate birthday dob"),
    GENDER(""),
    CITY("locationcity"),
    STATE("locationstate"),
    COUNTRY("locationcountry"),
    LANGUAGE("locale"),
    TIMEZONE("zoneinfo"),
    METADATA("usermetadata rawusermetadata"),
    APP_METADATA("rawappmetadata"),
    STATUS(""),
    IS_EMAIL_VERIFIED("emailverified verified isverified emailconfirmed"),
    IS_PHONE_VERIFIED("phoneverified phonenumberconfirmed"),
    ROLES("role"),
    LOCKED_UNTIL("banneduntil"),
    CREATED_AT("createdtimestamp datejoined"),
    PASSWORD_HASH("encryptedpassword hashedpassword passworddigest password");

    private final String field = name().toLowerCase(Locale.ROOT);

    @SuppressWarnings("ImmutableEnumChecker") // The list is unmodifiable.
    private final List<String> keys;

    UserColumn(String aliases) {
        keys = List.of((field.replace("_", "") + " " + aliases).strip().split(" ", -1));
    }

    public String field() {
        return field;
    }

    /** As {@link SourceRow#key} spells them, our own first. */
    public List<String> keys() {
        return keys;
    }

    /** Whether a user from another system is better imported without a value that does not fit than not at all. */
    public boolean isDispensable() {
        return compareTo(USERNAME) >= 0 && compareTo(APP_METADATA) <= 0;
    }

    public boolean holdsJson() {
        return this == METADATA || this == APP_METADATA;
    }
}
