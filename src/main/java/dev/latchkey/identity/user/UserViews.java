package dev.latchkey.identity.user;

import jakarta.enterprise.context.ApplicationScoped;

@ApplicationScoped
public class UserViews {
    private final ProfileConfig config;

    UserViews(ProfileConfig config) {
        this.config = config;
    }

    public UserView of(Account account) {
        Profile profile = account.profile();
        return new UserView(
                account.id(),
                account.email(),
                account.username(),
                profile.fullName(),
                profile.firstName(),
                profile.lastName(),
                profile.avatarUrl(),
                profile.phone(),
                profile.dateOfBirth(),
                profile.gender(),
                profile.location(),
                profile.language(),
                profile.timezone(),
                profile.metadataJson(),
                account.appMetadataJson(),
                account.status(),
                account.isEmailVerified(),
                account.isPhoneVerified(),
                account.mfaEnabled(),
                account.passwordHash() != null,
                config.requiredFields().stream().allMatch(field -> field.isSetIn(account)),
                account.roles(),
                account.permissions(),
                account.isPlatformAdmin(),
                account.lockedUntil(),
                account.createdAt(),
                account.updatedAt());
    }
}
