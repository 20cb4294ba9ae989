package dev.latchkey.identity.user;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.time.LocalDate;
import java.util.UUID;
import org.hibernate.annotations.ColumnDefault;
import org.hibernate.annotations.ColumnTransformer;
import org.hibernate.annotations.DynamicUpdate;
import org.hibernate.annotations.Generated;
import org.jspecify.annotations.Nullable;

/** The columns of a user that are written through Hibernate. Counters are kept by single statements instead. */
@Entity
@Table(schema = "auth", name = "users")
@DynamicUpdate
public class User {
    @Id
    @Generated
    @ColumnDefault("gen_random_uuid()")
    public UUID id;

    public String email;
    public @Nullable String username;
    public @Nullable String passwordHash;
    public @Nullable Instant passwordChangedAt;
    public @Nullable String fullName;
    public @Nullable String firstName;
    public @Nullable String lastName;
    public @Nullable String avatarUrl;
    public @Nullable String phone;
    public @Nullable LocalDate dateOfBirth;
    public @Nullable String gender;
    public @Nullable String city;
    public @Nullable String state;
    public @Nullable String country;
    public @Nullable String language;
    public @Nullable String timezone;

    @ColumnTransformer(write = "?::jsonb")
    public String metadata = "{}";

    @ColumnTransformer(write = "?::jsonb")
    public String appMetadata = "{}";

    @Enumerated(EnumType.STRING)
    @ColumnTransformer(read = "upper(status)", write = "lower(?)")
    public UserStatus status = UserStatus.PENDING_VERIFICATION;

    @Enumerated(EnumType.STRING)
    @ColumnTransformer(read = "upper(origin)", write = "lower(?)")
    public UserOrigin origin = UserOrigin.SIGNUP;

    public boolean isEmailVerified;
    public boolean isPhoneVerified;
    public boolean mfaEnabled;
    public @Nullable Instant lockedUntil;
    public @Nullable Instant deletedAt;

    protected User() {}

    public User(String email, UserOrigin origin) {
        this.email = email;
        this.origin = origin;
    }

    /** The address is proved. That activates a new account, and lifts no other state. */
    public void verifyEmail() {
        isEmailVerified = true;
        if (status == UserStatus.PENDING_VERIFICATION) {
            status = UserStatus.ACTIVE;
        }
    }

    public void changePassword(@Nullable String hash) {
        passwordHash = hash;
        passwordChangedAt = Instant.now();
    }
}
