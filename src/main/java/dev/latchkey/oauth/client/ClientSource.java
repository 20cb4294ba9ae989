package dev.latchkey.oauth.client;

/** Who made a client. */
public enum ClientSource {
    API,
    FILE,
    /** The client itself, by RFC 7591. */
    REGISTERED,
    /** The client itself: its id is the address of its metadata. */
    DOCUMENT;

    /** Nobody has vouched for its name or its addresses. */
    public boolean isSelfMade() {
        return this == REGISTERED || this == DOCUMENT;
    }
}
