package dev.latchkey.platform.http;

import dev.latchkey.platform.error.ApiException;

/** A standard whose routes have errors of their own shape, and not the envelope. */
public interface ErrorDialect {

    boolean covers(String path);

    String mediaType();

    default int status(ApiException refusal) {
        return refusal.code().status();
    }

    String write(ApiException refusal);
}
