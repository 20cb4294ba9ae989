package dev.latchkey.access.token;

import static dev.latchkey.access.token.RefreshToken.PART;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.latchkey.platform.crypto.MasterKey;
import dev.latchkey.platform.crypto.Randomness;
import dev.latchkey.platform.crypto.Vault;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Makes and reads refresh tokens. A successor is computed, not drawn, so every replica answers a retry alike. */
@ApplicationScoped
public class RefreshTokens {
    private static final Pattern FORM = Pattern.compile("[\\w-]{64}");

    private final Vault vault;
    private final Randomness randomness;
    private final String label;

    @Inject
    RefreshTokens(Vault vault, Randomness randomness) {
        this(vault, randomness, "refresh");
    }

    private RefreshTokens(Vault vault, Randomness randomness, String label) {
        this.vault = vault;
        this.randomness = randomness;
        this.label = label;
    }

    /** Tokens of the same form that pass for no session's. Never rename a label that is in use. */
    public RefreshTokens labelled(String other) {
        return new RefreshTokens(vault, randomness, other);
    }

    public RefreshToken first() {
        return tagged(vault.keyInUse(), randomness.bytes(2 * PART));
    }

    /** First the one to give, then those that a retry may find in place because the master key has just changed. */
    public List<RefreshToken> successorsOf(RefreshToken token) {
        return Stream.concat(
                        Stream.of(vault.keyInUse()), vault.everyKey().stream().limit(2))
                .distinct()
                .map(key -> tagged(
                        key,
                        ByteBuffer.allocate(2 * PART)
                                .put(token.family())
                                .put(key.mac(label + " successor", token.text()), 0, PART)
                                .array()))
                .toList();
    }

    /** Nothing, unless we issued this token. */
    public Optional<RefreshToken> read(String text) {
        if (!FORM.matcher(text).matches()) {
            return Optional.empty();
        }
        byte[] familyAndSecret = Arrays.copyOf(Base64.getUrlDecoder().decode(text), 2 * PART);
        return vault.everyKey().stream()
                .map(key -> tagged(key, familyAndSecret))
                .filter(genuine -> MessageDigest.isEqual(genuine.text().getBytes(UTF_8), text.getBytes(UTF_8)))
                .findFirst();
    }

    private RefreshToken tagged(MasterKey key, byte[] familyAndSecret) {
        byte[] tag = key.mac(label + " tag", familyAndSecret);
        return new RefreshToken(ByteBuffer.allocate(3 * PART)
                .put(familyAndSecret)
                .put(tag, 0, PART)
                .array());
    }
}
