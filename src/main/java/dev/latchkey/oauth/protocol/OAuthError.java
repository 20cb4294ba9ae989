package dev.latchkey.oauth.protocol;

import java.util.Locale;

/** The errors of the OAuth and OpenID Connect standards that the provider gives. They are written in lower case. */
public enum OAuthError {
    INVALID_REQUEST(400, "A parameter is missing, repeated or malformed."),
    INVALID_GRANT(400, "The code or refresh token is wrong, used, expired or another client's."),
    INVALID_SCOPE(400, "The client may not ask for this scope."),
    INVALID_TARGET(400, "The client may not ask for this resource."),
    UNAUTHORIZED_CLIENT(400, "The client may not use this grant type."),
    UNSUPPORTED_GRANT_TYPE(400, "The grant type is not supported."),
    UNSUPPORTED_RESPONSE_TYPE(400, "The response_type must be code."),
    REQUEST_NOT_SUPPORTED(400, "Request objects are not supported."),
    REQUEST_URI_NOT_SUPPORTED(400, "Request objects are not supported."),
    LOGIN_REQUIRED(400, "The user must sign in."),
    CONSENT_REQUIRED(400, "The user must agree first."),
    INTERACTION_REQUIRED(400, "The user must pick an organisation first."),
    ACCESS_DENIED(400, "The user said no."),
    AUTHORIZATION_PENDING(400, "The user has not decided yet."),
    SLOW_DOWN(400, "Wait 5 seconds longer between polls."),
    EXPIRED_TOKEN(400, "The device code has expired."),
    INVALID_REDIRECT_URI(400, "A redirect URI is not allowed."),
    INVALID_CLIENT_METADATA(400, "The client's metadata is not valid."),
    INVALID_CLIENT(401, "The client is unknown or disabled, or its credentials are wrong."),
    INVALID_TOKEN(401, "The access token is missing, wrong, expired or revoked."),
    INSUFFICIENT_SCOPE(403, "The access token lacks the scope openid."),
    REGISTRATION_NOT_SUPPORTED(404, "Clients cannot register themselves here."),
    TOO_MANY_REQUESTS(429, "Too many requests. Try again later."),
    SERVER_ERROR(500, "Something went wrong on our side."),
    TEMPORARILY_UNAVAILABLE(503, "The service is unavailable for a moment. Try again.");

    private final int status;
    private final String description;

    OAuthError(int status, String description) {
        this.status = status;
        this.description = description;
    }

    public String code() {
        return name().toLowerCase(Locale.ROOT);
    }

    public int status() {
        return status;
    }

    public String description() {
        return description;
    }
}
