package dev.latchkey.oauth.protocol;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

public enum GrantType {
    AUTHORIZATION_CODE("authorization_code"),
    REFRESH_TOKEN("refresh_token"),
    CLIENT_CREDENTIALS("client_credentials"),
    DEVICE_CODE("urn:ietf:params:oauth:grant-type:device_code");

    private final String id;

    GrantType(String id) {
        this.id = id;
    }

    public static Optional<GrantType> withId(String id) {
        return Stream.of(values()).filter(type -> type.id.equals(id)).findFirst();
    }

    public static List<String> ids() {
        return Stream.of(values()).map(GrantType::id).toList();
    }

    /** As the standards write it. */
    public String id() {
        return id;
    }

    public String shortName() {
        return name().toLowerCase(Locale.ROOT);
    }
}
