package dev.latchkey.oauth.token;

import dev.latchkey.access.token.OrganizationClaims;
import dev.latchkey.identity.user.Profile;
import dev.latchkey.oauth.grant.OAuthGrant;
import dev.latchkey.oauth.protocol.Scopes;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The one place that says which claims a scope gives, for ID tokens, userinfo, access tokens and discovery. */
@ApplicationScoped
public class ScopeClaims {
    /** The scopes whose claims an API decides by, so that access tokens carry them too. */
    private static final Set<String> FOR_APIS = Set.of(Scopes.GROUPS, Scopes.ORGANIZATION);

    private static final List<Claim> CLAIMS = List.of(
            ofProfile("name", Profile::fullName),
            ofProfile("given_name", Profile::firstName),
            ofProfile("family_name", Profile::lastName),
            ofProfile("picture", Profile::avatarUrl),
            ofProfile("gender", Profile::gender),
            ofProfile("birthdate", profile -> Objects.toString(profile.dateOfBirth(), null)),
            ofProfile("zoneinfo", Profile::timezone),
            ofProfile("locale", Profile::language),
            new Claim(
                    Scopes.PROFILE,
                    "preferred_username",
                    grant -> grant.account().username()),
            new Claim(
                    Scopes.PROFILE,
                    "updated_at",
                    grant -> grant.account().updatedAt().getEpochSecond()),
            new Claim(Scopes.EMAIL, "email", grant -> grant.account().email()),
            new Claim(Scopes.EMAIL, "email_verified", grant -> grant.account().isEmailVerified()),
            new Claim(
                    Scopes.PHONE,
                    "phone_number",
                    grant -> grant.account().profile().phone()),
            new Claim(
                    Scopes.PHONE,
                    "phone_number_verified",
                    grant -> grant.account().profile().phone() == null
                            ? null
                            : grant.account().isPhoneVerified()),
            new Claim(Scopes.GROUPS, "groups", grant -> grant.account().roles()),
            ofOrganization(OrganizationClaims.ID),
            ofOrganization(OrganizationClaims.SLUG),
            ofOrganization(OrganizationClaims.ROLE),
            ofOrganization(OrganizationClaims.PERMISSIONS));

    public List<String> names() {
        return CLAIMS.stream().map(Claim::name).toList();
    }

    /** A claim that has no value is left out. */
    Map<String, Object> of(OAuthGrant grant, List<String> scopes) {
        Map<String, Object> claims = new LinkedHashMap<>();
        for (Claim claim : CLAIMS) {
            Object value = scopes.contains(claim.scope()) ? claim.value().of(grant) : null;
            if (value != null && !value.toString().isBlank()) {
                claims.put(claim.name(), value);
            }
        }
        return claims;
    }

    Map<String, Object> forAccessToken(OAuthGrant grant, List<String> scopes) {
        return of(grant, scopes.stream().filter(FOR_APIS::contains).toList());
    }

    private static Claim ofProfile(String name, Value<Profile> value) {
        return new Claim(Scopes.PROFILE, name, grant -> value.of(grant.account().profile()));
    }

    private static Claim ofOrganization(String name) {
        return new Claim(
                Scopes.ORGANIZATION,
                name,
                grant -> grant.organization() == null
                        ? null
                        : grant.organization().byName().get(name));
    }

    private record Claim(String scope, String name, Value<OAuthGrant> value) {}

    private interface Value<T> {
        @Nullable
        Object of(T source);
    }
}
