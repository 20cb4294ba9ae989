package dev.latchkey.access.token;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.latchkey.platform.crypto.Digests;
import dev.latchkey.platform.crypto.Randomness;
import io.quarkus.runtime.annotations.RegisterForReflection;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * A signature costs more than the rest of a request, so the tokens that passed are remembered. To hold a crowd in little
 * memory, only a digest and the key's id are kept, and the claims are read from the token each time.
 */
@ApplicationScoped
// Caffeine loads the class of this cache's entries by name, and Quarkus does not list it for the binary.
@RegisterForReflection(classNames = "com.github.benmanes.caffeine.cache.PSAMS")
class RememberedTokens {
    private static final int MOST = 250_000;

    private final Cache<Digest, String> keyIds;
    private final SigningKeys keys;
    private final Randomness randomness;
    private final ObjectReader claimsReader;

    RememberedTokens(SigningKeys keys, Randomness randomness, TokenConfig config, ObjectMapper json) {
        this.keys = keys;
        this.randomness = randomness;
        claimsReader = json.readerForMapOf(Object.class);
        // A token unused for that long has run out. Counting from the write would make every entry larger.
        keyIds = Caffeine.newBuilder()
                .maximumSize(MOST)
                .expireAfterAccess(config.lifetime())
                .executor(Runnable::run)
                .build();
    }

    /**
     * A check that runs once for each token that it accepts, which it does by giving the key that signed. What passes one
     * check does not count for another. Expiry is left to the caller, and the key is looked up each time.
     */
    Function<String, Optional<SignedClaims>> remembering(Function<String, Optional<SigningKey>> check) {
        // With a secret in the digest, nobody can search for a forgery that shares one with a token of their own.
        byte[] secret = randomness.bytes(32);
        return token -> {
            ByteBuffer mac = ByteBuffer.wrap(Digests.hmacSha256(secret, token.getBytes(UTF_8)));
            Digest digest = new Digest(mac.getLong(), mac.getLong());
            String keyId = keyIds.getIfPresent(digest);
            Optional<SigningKey> signer = keyId == null ? check.apply(token) : keys.find(keyId);
            if (keyId == null) {
                signer.ifPresent(key -> keyIds.put(digest, key.id()));
            }
            return signer.map(key -> claimsOf(token));
        };
    }

    private SignedClaims claimsOf(String verified) {
        int start = verified.indexOf('.') + 1;
        byte[] payload = Base64.getUrlDecoder().decode(verified.substring(start, verified.indexOf('.', start)));
        try {
            return new SignedClaims(claimsReader.<Map<String, Object>>readValue(payload));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private record Digest(long high, long low) {}
}
