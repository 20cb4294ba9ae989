package dev.latchkey.signin.passkey;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.cbor.CBORFactory;
import com.fasterxml.jackson.dataformat.cbor.CBORGenerator;
import dev.latchkey.platform.crypto.Digests;
import dev.latchkey.support.Api;
import dev.latchkey.support.Login;
import dev.latchkey.support.Person;
import dev.latchkey.support.Reply;
import dev.latchkey.support.Service;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.Signature;
import java.security.interfaces.ECPublicKey;
import java.security.interfaces.RSAPublicKey;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.bouncycastle.util.BigIntegers;

/** An authenticator and its browser in software. Tests change its fields to get answers that no real one would give. */
public final class SoftKey {
    static final int PRESENT = 0x01;
    static final int VERIFIED = 0x04;
    private static final int HAS_KEY = 0x40;
    private static final int HAS_EXTENSIONS = 0x80;

    String origin;
    String relyingParty = "localhost";
    int flags = PRESENT | VERIFIED;
    int counter;
    String userHandle;
    KeyPair keys;
    String format = "none";
    byte[] id = UUID.randomUUID().toString().getBytes(UTF_8);

    private final String algorithm;

    /** {@code algorithm} is EC, RSA or Ed25519. */
    public SoftKey(String origin, String algorithm) {
        this.origin = origin;
        this.algorithm = algorithm;
        try {
            KeyPairGenerator generator = KeyPairGenerator.getInstance(algorithm);
            generator.initialize(Map.of("EC", 256, "RSA", 2048, "Ed25519", 255).get(algorithm));
            keys = generator.generateKeyPair();
        } catch (GeneralSecurityException e) {
            throw new AssertionError(e);
        }
    }

    /** A key that has been added to the account. */
    public static SoftKey of(Login login) {
        SoftKey key = new SoftKey(login.api().baseUrl(), "EC");
        login.api()
                .post("/v1/users/me/passkeys", key.create(creationOptions(login)))
                .expect(201);
        return key;
    }

    /** A key that an earlier run added, from what {@link #saved} gave then. */
    public static SoftKey restored(JsonNode saved) throws GeneralSecurityException, IOException {
        SoftKey key = new SoftKey(saved.get("origin").asText(), "EC");
        key.id = saved.get("id").binaryValue();
        key.userHandle = saved.get("user_handle").asText();
        key.keys = new KeyPair(
                null,
                KeyFactory.getInstance("EC")
                        .generatePrivate(
                                new PKCS8EncodedKeySpec(saved.get("key").binaryValue())));
        return key;
    }

    public Map<String, Object> saved() {
        return Map.of(
                "origin",
                origin,
                "id",
                id,
                "user_handle",
                userHandle,
                "key",
                keys.getPrivate().getEncoded());
    }

    public static JsonNode creationOptions(Login login) {
        return login.api()
                .post("/v1/users/me/passkeys/options", Map.of("password", Person.PASSWORD))
                .expect(200)
                .at("data");
    }

    /** From now on it checks no PIN, and is one factor. */
    public SoftKey withoutPin() {
        flags = PRESENT;
        return this;
    }

    public Reply signIn(Service service) {
        return signIn(service.api());
    }

    public Reply signIn(Api api) {
        return api.post(
                "/v1/auth/passkey/verify",
                get(api.post("/v1/auth/passkey/options").at("data")));
    }

    public ObjectNode create(JsonNode options) {
        userHandle = options.at("/user/id").asText();
        byte[] client = clientData("webauthn.create", options);
        byte[] key = join(
                new byte[16], ByteBuffer.allocate(2).putShort((short) id.length).array(), id, cbor(coseKey()));
        byte[] data = join(header(HAS_KEY | HAS_EXTENSIONS), key, cbor(Map.of("credProtect", 2, "hmac-secret", true)));
        Map<String, ?> statement =
                format.equals("none") ? Map.of() : Map.of("alg", coseKey().get(3), "sig", sign(data, client));
        return credential(Map.of(
                "clientDataJSON",
                Base64Url.of(client),
                "transports",
                List.of("usb"),
                "attestationObject",
                Base64Url.of(cbor(Map.of("fmt", format, "attStmt", statement, "authData", data)))));
    }

    public ObjectNode get(JsonNode options) {
        byte[] client = clientData("webauthn.get", options);
        byte[] data = header(0);
        return credential(Map.of(
                "clientDataJSON",
                Base64Url.of(client),
                "authenticatorData",
                Base64Url.of(data),
                "signature",
                Base64Url.of(sign(data, client)),
                "userHandle",
                userHandle));
    }

    private ObjectNode credential(Map<String, ?> response) {
        return Api.JSON.valueToTree(
                Map.of("id", Base64Url.of(id), "rawId", Base64Url.of(id), "type", "public-key", "response", response));
    }

    private byte[] clientData(String type, JsonNode options) {
        return Api.JSON
                .valueToTree(Map.of("type", type, "challenge", options.required("challenge"), "origin", origin))
                .toString()
                .getBytes(UTF_8);
    }

    private byte[] header(int moreFlags) {
        return ByteBuffer.allocate(37)
                .put(Digests.sha256(relyingParty))
                .put((byte) (flags | moreFlags))
                .putInt(counter)
                .array();
    }

    private Map<Integer, Object> coseKey() {
        if (keys.getPublic() instanceof ECPublicKey key) {
            return Map.of(
                    1,
                    2,
                    3,
                    -7,
                    -1,
                    1,
                    -2,
                    unsigned(key.getW().getAffineX(), 32),
                    -3,
                    unsigned(key.getW().getAffineY(), 32));
        }
        if (keys.getPublic() instanceof RSAPublicKey key) {
            return Map.of(1, 3, 3, -257, -1, unsigned(key.getModulus(), 256), -2, unsigned(key.getPublicExponent(), 3));
        }
        byte[] encoded = keys.getPublic().getEncoded();
        return Map.of(1, 1, 3, -8, -1, 6, -2, Arrays.copyOfRange(encoded, encoded.length - 32, encoded.length));
    }

    private byte[] sign(byte[] data, byte[] client) {
        try {
            Signature signature = Signature.getInstance(
                    Map.of("EC", "SHA256withECDSA", "RSA", "SHA256withRSA").getOrDefault(algorithm, algorithm));
            signature.initSign(keys.getPrivate());
            signature.update(join(data, Digests.sha256(client)));
            return signature.sign();
        } catch (GeneralSecurityException e) {
            throw new AssertionError(e);
        }
    }

    private static byte[] unsigned(BigInteger number, int length) {
        return BigIntegers.asUnsignedByteArray(length, number);
    }

    private static byte[] cbor(Map<?, ?> map) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (CBORGenerator out = (CBORGenerator) new ObjectMapper(new CBORFactory()).createGenerator(bytes)) {
            out.writeStartObject(map.size());
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                if (entry.getKey() instanceof Integer label) {
                    out.writeFieldId(label);
                } else {
                    out.writeFieldName(entry.getKey().toString());
                }
                out.writeObject(entry.getValue());
            }
            out.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static byte[] join(byte[]... parts) {
        ByteArrayOutputStream whole = new ByteArrayOutputStream();
        Arrays.stream(parts).forEach(whole::writeBytes);
        return whole.toByteArray();
    }
}
