package dev.latchkey.identity.user;

import com.fasterxml.jackson.annotation.JsonRawValue;
import dev.latchkey.platform.http.Place;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A user, as the API shows them. */
@Schema(name = "User")
public record UserView(
        UUID id,
        String email,
        @Nullable String username,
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
        @JsonRawValue @Schema(type = SchemaType.OBJECT) String metadata,

        @JsonRawValue @Schema(type = SchemaType.OBJECT, description = "Only admins and imports write it.")
        String appMetadata,

        UserStatus status,
        boolean isEmailVerified,
        boolean isPhoneVerified,
        boolean mfaEnabled,
        boolean hasPassword,
        boolean profileComplete,
        List<String> roles,
        List<String> permissions,
        boolean isPlatformAdmin,
        @Nullable Instant lockedUntil,
        Instant createdAt,
        Instant updatedAt) {}
