package dev.latchkey.oauth.token;

import dev.latchkey.oauth.client.OAuthClient;
import dev.latchkey.oauth.protocol.GrantType;
import dev.latchkey.oauth.protocol.Parameters;

/** How one grant type turns a client's request into tokens. */
interface GrantFlow {
    GrantType type();

    /** The client is authenticated, and may use this type. */
    IssuedTokens run(OAuthClient client, Parameters form);
}
