package dev.latchkey.signin.social.provider;

import com.fasterxml.jackson.databind.JsonNode;
import dev.latchkey.platform.error.ApiException;
import org.jspecify.annotations.Nullable;

/** How an issuer's public documents are read, and how a failure to is told. */
interface Documents {

    JsonNode document(String url);

    /** A missing node for text that is no JSON. */
    JsonNode parse(@Nullable String text);

    ApiException unavailable(String cause);
}
