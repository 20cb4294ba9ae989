package dev.latchkey.oauth.protocol;

import dev.latchkey.platform.db.Row;
import io.quarkus.runtime.annotations.RegisterForReflection;
import java.util.List;

/** What a client may ask for, has asked for or was given: scopes, and the resources that they are for. */
@RegisterForReflection
public record Access(List<String> scopes, List<String> resources) {
    public static Access read(Row row) {
        return new Access(row.texts("scopes"), row.texts("resources"));
    }

    public boolean has(String scope) {
        return scopes.contains(scope);
    }

    public boolean hasResource(String resource) {
        return Resources.among(resources, resource).isPresent();
    }

    /** The part of this that a new request asks for. With no scope, it asks for the application's own scopes. */
    public Access askedIn(Parameters request) {
        List<String> own =
                scopes.stream().filter(scope -> !Scopes.isBuiltIn(scope)).toList();
        Access asked = partIn(request, new Access(own, List.of()));
        if (asked.has(Scopes.ACCOUNT) && !asked.resources().isEmpty()) {
            throw new OAuthException(
                    OAuthError.INVALID_TARGET, "The scope account cannot be given to another resource.");
        }
        return asked;
    }

    /** A token request may narrow what was given, and never widen it. */
    public Access narrowedBy(Parameters request) {
        return partIn(request, this);
    }

    /** For a grant whose client has since lost scopes or resources. */
    public Access within(Access allowed) {
        List<String> left =
                resources.stream().filter(allowed.resources::contains).toList();
        if (left.isEmpty() && !resources.isEmpty()) {
            throw new OAuthException(
                    OAuthError.INVALID_GRANT, "The client may no longer ask for this grant's resource.");
        }
        return new Access(scopes.stream().filter(allowed::has).toList(), left);
    }

    public String scopeText() {
        return String.join(" ", scopes);
    }

    private Access partIn(Parameters request, Access otherwise) {
        List<String> askedScopes = request.words("scope");
        for (String scope : askedScopes) {
            if (!has(scope)) {
                throw new OAuthException(
                        OAuthError.INVALID_SCOPE, "The client may not ask for the scope " + scope + ".");
            }
        }
        List<String> askedResources = request.all("resource").stream()
                .map(asked -> Resources.among(resources, asked)
                        .orElseThrow(() -> new OAuthException(
                                OAuthError.INVALID_TARGET, "The client may not ask for the resource " + asked + ".")))
                .distinct()
                .toList();
        return new Access(
                askedScopes.isEmpty() ? otherwise.scopes : askedScopes,
                askedResources.isEmpty() ? otherwise.resources : askedResources);
    }
}
