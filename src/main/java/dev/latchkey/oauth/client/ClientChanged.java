package dev.latchkey.oauth.client;

/** Fired inside the transaction that makes, changes or deletes a client. */
public record ClientChanged(OAuthClient client, Kind kind) {
    public enum Kind {
        CREATED,
        UPDATED,
        DELETED
    }
}
