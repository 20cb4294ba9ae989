package dev.latchkey.access.session;

/** Why a session ended. */
public enum EndReason {
    SIGNOUT,
    REVOKED,
    EVICTED,
    /** By a new sign-in that an app demanded, in the same browser. */
    REPLACED,
    TOKEN_REUSE,
    CREDENTIALS_CHANGED,
    ACCOUNT_CLOSED
}
