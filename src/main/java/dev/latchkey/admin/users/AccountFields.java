package dev.latchkey.admin.users;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.latchkey.identity.user.ProfileFields;
import dev.latchkey.identity.user.User;
import dev.latchkey.identity.user.UserStatus;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.input.Format;
import dev.latchkey.platform.input.Metadata;
import dev.latchkey.platform.text.TextFormat;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** What an admin can set on an account. An absent field is kept. */
@Schema(name = "UpdateUserRequest")
public class AccountFields extends ProfileFields {
    @Format(TextFormat.USERNAME)
    public @Nullable String username;

    @Schema(description = "Any but deleted.")
    public @Nullable UserStatus status;

    public @Nullable Boolean isEmailVerified;
    public @Nullable Boolean isPhoneVerified;

    @Size(max = 50)
    @Schema(description = "The names of all the roles that the user is to hold.")
    public @Nullable List<@NotNull String> roles;

    @Schema(
            type = SchemaType.OBJECT,
            implementation = Object.class,
            description = "Any JSON object of up to 16 KiB, which the user can read and not change. Replaced whole.")
    public @Nullable ObjectNode appMetadata;

    void checkStatus() {
        if (status == UserStatus.DELETED) {
            throw ApiException.invalid("status", "cannot be set to deleted; use DELETE");
        }
    }

    /** Sets the fields whose change has no further consequence. */
    @Override
    public void applyTo(User user) {
        super.applyTo(user);
        user.appMetadata = has("app_metadata") ? Metadata.stored("app_metadata", appMetadata) : user.appMetadata;
        user.username = has("username") ? username : user.username;
        user.isPhoneVerified = Objects.requireNonNullElse(isPhoneVerified, user.isPhoneVerified);
        if (user.isPhoneVerified && user.phone == null) {
            throw ApiException.invalid("is_phone_verified", "needs a phone");
        }
    }
}
