package dev.latchkey.organization.history;

import dev.latchkey.identity.user.Account;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Who made a change. Staff are not named to an organisation: the audit chain names them. */
public record Doer(Type type, @Nullable UUID id, @Nullable String email) {
    public static final Doer STAFF = new Doer(Type.STAFF, null, null);
    public static final Doer SYSTEM = new Doer(Type.SYSTEM, null, null);

    public static final Doer PROVIDER = new Doer(Type.PROVIDER, null, null);
    public static final Doer DIRECTORY = new Doer(Type.DIRECTORY, null, null);

    public static Doer of(Account user) {
        return new Doer(Type.USER, user.id(), user.email());
    }

    @Schema(name = "OrganizationActorType")
    public enum Type {
        USER,
        STAFF,
        SYSTEM,
        /** The organisation's single sign-on. */
        PROVIDER,
        /** Its SCIM client. */
        DIRECTORY
    }
}
