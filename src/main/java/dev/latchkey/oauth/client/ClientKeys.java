package dev.latchkey.oauth.client;

import java.util.List;
import org.jose4j.jwk.JsonWebKey;
import org.jose4j.jwk.JsonWebKeySet;
import org.jose4j.jwk.PublicJsonWebKey;
import org.jose4j.lang.JoseException;

/** The key set with which a client signs its assertions. */
final class ClientKeys {
    private static final int LONGEST = 16 * 1024;
    private static final String RULE =
            "must be a key set of up to 16 KiB, as {\"keys\": [...]}, of public RSA, EC or Ed25519 keys only";

    private ClientKeys() {}

    static String check(String json) {
        List<JsonWebKey> keys = json.length() > LONGEST ? List.of() : read(json);
        if (keys.isEmpty()
                || !keys.stream()
                        .allMatch(key -> key instanceof PublicJsonWebKey pair && pair.getPrivateKey() == null)) {
            throw new IllegalArgumentException(RULE);
        }
        return json;
    }

    static List<JsonWebKey> read(String json) {
        try {
            return new JsonWebKeySet(json).getJsonWebKeys();
        } catch (JoseException | ClassCastException e) {
            throw new IllegalArgumentException(RULE, e);
        }
    }
}
