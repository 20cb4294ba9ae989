package dev.latchkey.oauth.client;

/** A client that the build itself declares, as if it stood in {@code OAUTH_CLIENTS_FILE}. */
public interface ClientDeclaration {
    /** One JSON object. */
    String json();
}
