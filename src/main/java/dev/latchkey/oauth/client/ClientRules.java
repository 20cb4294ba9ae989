package dev.latchkey.oauth.client;

import dev.latchkey.access.token.SigningAlgorithm;
import dev.latchkey.access.token.TokenConfig;
import dev.latchkey.oauth.protocol.Access;
import dev.latchkey.oauth.protocol.GrantType;
import dev.latchkey.oauth.protocol.OAuthConfig;
import dev.latchkey.oauth.protocol.Resources;
import dev.latchkey.oauth.protocol.Scopes;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.input.QueryValues;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks a client's fields, by whichever way they came. A bad one is a 400 that names it. */
@ApplicationScoped
public class ClientRules {
    private static final int MOST_ITEMS = 100;

    private final OAuthConfig config;
    private final TokenConfig tokens;

    ClientRules(OAuthConfig config, TokenConfig tokens) {
        this.config = config;
        this.tokens = tokens;
    }

    public ClientSettings apply(ClientFields given, ClientSettings before) {
        ClientSettings after = new ClientSettings(
                given.has("name") ? Objects.requireNonNullElse(given.name, "") : before.name(),
                Objects.requireNonNullElse(given.type, before.type()),
                Objects.requireNonNullElse(given.enabled, before.isEnabled()),
                Objects.requireNonNullElse(given.firstParty, before.isFirstParty()),
                list("grant_types", given.grantTypes, ClientRules::grantType, before.grantTypes()),
                new Access(
                        list(
                                "scopes",
                                given.scopes,
                                Scopes::check,
                                before.allowed().scopes()),
                        list(
                                "resources",
                                given.resources,
                                this::resource,
                                before.allowed().resources())),
                list("redirect_uris", given.redirectUris, RedirectUris::check, before.redirectUris()),
                list(
                        "post_logout_redirect_uris",
                        given.postLogoutRedirectUris,
                        RedirectUris::check,
                        before.postLogoutRedirectUris()),
                given.has("backchannel_logout_uri")
                        ? logoutUri(given.backchannelLogoutUri)
                        : before.backchannelLogoutUri(),
                given.has("jwks")
                        ? QueryValues.parse("jwks", Objects.toString(given.jwks, null), ClientKeys::check)
                        : before.jwks(),
                Objects.requireNonNullElse(
                        QueryValues.choice(
                                "id_token_signed_response_alg", given.idTokenSignedResponseAlg, SigningAlgorithm.class),
                        before.idTokenAlgorithm()),
                Objects.requireNonNullElse(
                        QueryValues.parse("access_token_type", given.accessTokenType, ClientRules::tokenType),
                        before.accessTokenType()));
        checkTogether(after);
        return after;
    }

    private static void checkTogether(ClientSettings client) {
        if (client.name().isEmpty()) {
            throw ApiException.invalid("name", "is required");
        }
        if (client.grantTypes().contains(GrantType.AUTHORIZATION_CODE)
                && client.redirectUris().isEmpty()) {
            throw ApiException.invalid(
                    "redirect_uris", "must list at least one address for the grant type authorization_code");
        }
        if (client.type() == ClientType.PUBLIC && client.grantTypes().contains(GrantType.CLIENT_CREDENTIALS)) {
            throw ApiException.invalid("grant_types", "may list client_credentials only for a confidential client");
        }
        if (client.allowed().has(Scopes.ACCOUNT) && !client.isFirstParty()) {
            throw ApiException.invalid("scopes", "may list account only for a first-party client");
        }
    }

    private static <T> List<T> list(
            String field, @Nullable List<@Nullable String> given, Function<String, T> parser, List<T> before) {
        if (given == null) {
            return before;
        }
        if (given.size() > MOST_ITEMS) {
            throw ApiException.invalid(field, "may list at most " + MOST_ITEMS + " items");
        }
        try {
            return given.stream()
                    .map(item -> parser.apply(Objects.toString(item, "").strip()))
                    .distinct()
                    .toList();
        } catch (IllegalArgumentException e) {
            throw ApiException.invalid(field, String.valueOf(e.getMessage()));
        }
    }

    private static GrantType grantType(String text) {
        return Stream.of(GrantType.values())
                .filter(type -> type.id().equals(text) || type.shortName().equals(text))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("must list some of " + GrantType.ids()));
    }

    private static String tokenType(String text) {
        return Stream.of("at+jwt", "JWT")
                .filter(text::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("must be at+jwt or JWT"));
    }

    private String resource(String text) {
        if (text.equals(tokens.audience())) {
            throw new IllegalArgumentException("must not list JWT_AUDIENCE, which only the user's own tokens have");
        }
        return Resources.check(text);
    }

    private @Nullable String logoutUri(@Nullable String text) {
        return text == null || text.isBlank() ? null : config.guard().checkUrl("backchannel_logout_uri", text);
    }
}
