package dev.latchkey.platform.error;

import com.fasterxml.jackson.annotation.JsonValue;

/** Every error that the API gives. Codes and statuses are stable; messages are for people and may change. */
public enum ErrorCode {
    VALIDATION_ERROR(400, "The request is not valid."),
    VERIFICATION_FAILED(400, "The code or link is wrong, used or expired."),
    UPLOAD_ERROR(400, "The file cannot be used."),
    CAPTCHA_FAILED(400, "The captcha was not passed."),
    INVALID_CREDENTIALS(401, "The credentials are wrong."),
    UNAUTHORIZED(401, "A valid token is required."),
    TOKEN_EXPIRED(401, "The token has expired."),
    INVALID_MFA_CODE(401, "The code is wrong or already used."),
    FORBIDDEN(403, "You may not do this."),
    REAUTH_REQUIRED(403, "Sign in again to do this."),
    MFA_REQUIRED(403, "Sign in with a second factor to do this."),
    SIGNUP_CLOSED(403, "Sign-up is closed."),
    SSO_REQUIRED(403, "This address signs in through its organisation's single sign-on."),
    EMAIL_NOT_VERIFIED(403, "Verify your email address first."),
    ACCOUNT_LOCKED(403, "The account is locked. Try again later."),
    ACCOUNT_DEACTIVATED(403, "The account is deactivated."),
    USER_BANNED(403, "The account is banned."),
    ACCOUNT_DELETED(403, "The account is deleted."),
    NOT_FOUND(404, "There is no such thing."),
    NOT_CONFIGURED(404, "This provider is not set up."),
    METHOD_NOT_ALLOWED(405, "The route does not take this method."),
    NOT_ACCEPTABLE(406, "The route cannot answer in a type that the Accept header allows."),
    EMAIL_EXISTS(409, "An account with this email address exists."),
    USERNAME_EXISTS(409, "This username is taken."),
    PHONE_EXISTS(409, "Another account has verified this phone number."),
    CONFLICT(409, "The request conflicts with what is stored."),
    PAYLOAD_TOO_LARGE(413, "The request is too large."),
    UNSUPPORTED_MEDIA_TYPE(415, "The route does not take this Content-Type."),
    RATE_LIMITED(429, "Too many requests. Try again later."),
    INTERNAL_ERROR(500, "Something went wrong on our side."),
    UNAVAILABLE(503, "The service is unavailable for a moment. Try again.");

    private final int status;
    private final String message;

    ErrorCode(int status, String message) {
        this.status = status;
        this.message = message;
    }

    /** Unlike other enums, a code is written in upper case. */
    @JsonValue
    String json() {
        return name();
    }

    public int status() {
        return status;
    }

    public String message() {
        return message;
    }
}
