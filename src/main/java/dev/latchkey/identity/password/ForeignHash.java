package dev.latchkey.identity.password;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.latchkey.platform.crypto.Digests;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.Base64;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.crypto.Cipher;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.bouncycastle.crypto.Digest;
import org.bouncycastle.crypto.digests.MD4Digest;
import org.bouncycastle.crypto.digests.MD5Digest;
import org.bouncycastle.crypto.digests.SHA1Digest;
import org.bouncycastle.crypto.digests.SHA224Digest;
import org.bouncycastle.crypto.digests.SHA256Digest;
import org.bouncycastle.crypto.digests.SHA384Digest;
import org.bouncycastle.crypto.digests.SHA512Digest;
import org.bouncycastle.crypto.generators.Argon2BytesGenerator;
import org.bouncycastle.crypto.generators.OpenBSDBCrypt;
import org.bouncycastle.crypto.generators.PKCS5S2ParametersGenerator;
import org.bouncycastle.crypto.generators.SCrypt;
import org.bouncycastle.crypto.macs.HMac;
import org.bouncycastle.crypto.params.Argon2Parameters;
import org.bouncycastle.crypto.params.KeyParameter;

/**
 * Another system's hash: the memory that a check takes, and the check of a password's bytes. Each factory refuses costs
 * that would hold a core for more than seconds, with an {@link IllegalArgumentException} that says so.
 */
record ForeignHash(long kibibytes, Predicate<byte[]> check) {
    private static final int MAX_BCRYPT_COST = 15;
    private static final int MAX_PBKDF2_ROUNDS = 6_000_000;
    private static final int MAX_LANES = 16;
    private static final int MAX_PHPASS_COST = 22;
    private static final String PHPASS_ALPHABET = "./0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
    private static final Pattern PHP_SPACE =
            Pattern.compile("^[ \t\n\r\\x00\\x0B]++|(?<![ \t\n\r\\x00\\x0B])[ \t\n\r\\x00\\x0B]++\\z");

    /** Memory times passes over it: 1 GiB. */
    static final long MAX_WORK_KIBIBYTES = 1 << 20;

    static ForeignHash bcrypt(String hash, int cost) {
        require(cost >= 4 && cost <= MAX_BCRYPT_COST, "must have a bcrypt cost from 4 to 15");
        return new ForeignHash(0, password -> OpenBSDBCrypt.checkPassword(hash, password));
    }

    /** Django's {@code bcrypt_sha256}. */
    ForeignHash afterSha256() {
        return new ForeignHash(
                kibibytes,
                password -> check.test(
                        HexFormat.of().formatHex(Digests.sha256(password)).getBytes(UTF_8)));
    }

    /** WordPress from 6.8 on. */
    ForeignHash afterWordPressHmac() {
        return new ForeignHash(
                kibibytes,
                password ->
                        check.test(Base64.getEncoder().encode(mac("sha384", "wp-sha384".getBytes(UTF_8), password))));
    }

    /** WordPress trims a password, and its forms put a backslash before each quote. */
    ForeignHash orAsWordPressSpellsIt() {
        return new ForeignHash(kibibytes, password -> {
            String typed = new String(password, UTF_8);
            String trimmed = PHP_SPACE.matcher(typed).replaceAll("");
            return Stream.of(typed, trimmed, trimmed.replaceAll("['\"\\\\]", "\\\\$0"))
                    .distinct()
                    .anyMatch(spelling -> check.test(spelling.getBytes(UTF_8)));
        });
    }

    /** The portable hash of phpass: MD5, two to the power of {@code cost} times. All but the salt is in its alphabet. */
    static ForeignHash phpass(char cost, byte[] salt, String expected) {
        int power = PHPASS_ALPHABET.indexOf(cost);
        require(power >= 7 && power <= MAX_PHPASS_COST, "must have a phpass cost from 7 to 22");
        // Six bits a letter, lowest first.
        BitSet bits = new BitSet();
        for (int bit = 0; bit < 6 * expected.length(); bit++) {
            bits.set(bit, (PHPASS_ALPHABET.indexOf(expected.charAt(bit / 6)) >> (bit % 6) & 1) == 1);
        }
        return deriving(0, Arrays.copyOf(bits.toByteArray(), 16), password -> {
            Digest md5 = digest("md5");
            byte[] hash = hash(md5, salt, password);
            for (int round = 0; round < 1 << power; round++) {
                hash = hash(md5, hash, password);
            }
            return hash;
        });
    }

    /** One round of a digest, over the password between two salts. */
    static ForeignHash salted(String digest, byte[] before, byte[] after, byte[] expected) {
        requireWhole(digest, expected);
        return deriving(0, expected, password -> hash(digest(digest), before, password, after));
    }

    /** RFC 2104. */
    static ForeignHash hmac(String digest, byte[] key, byte[] expected) {
        requireWhole(digest, expected);
        return deriving(0, expected, password -> mac(digest, key, password));
    }

    /** RFC 8018. Every block of output takes all the rounds again. */
    static ForeignHash pbkdf2(String digest, int rounds, byte[] salt, byte[] expected) {
        long blocks = 1L + (expected.length - 1) / sizeOf(digest);
        require(rounds >= 1 && rounds * blocks <= MAX_PBKDF2_ROUNDS, "must cost at most 6,000,000 PBKDF2 rounds");
        return deriving(0, expected, password -> {
            PKCS5S2ParametersGenerator generator = new PKCS5S2ParametersGenerator(digest(digest));
            generator.init(password, salt, rounds);
            return ((KeyParameter) generator.generateDerivedParameters(expected.length * Byte.SIZE)).getKey();
        });
    }

    /** RFC 9106. */
    static ForeignHash argon2(
            String type, int version, int memory, int passes, int lanes, byte[] salt, byte[] expected) {
        require(version == 16 || version == 19, "must be of Argon2 version 16 or 19");
        require(
                passes >= 1
                        && lanes >= 1
                        && lanes <= MAX_LANES
                        && memory >= 8 * lanes
                        && (long) memory * passes <= MAX_WORK_KIBIBYTES,
                "must have an Argon2 cost of at most 16 lanes, and 1 GiB of memory times passes");
        int variant =
                switch (type) {
                    case "d" -> Argon2Parameters.ARGON2_d;
                    case "i" -> Argon2Parameters.ARGON2_i;
                    default -> Argon2Parameters.ARGON2_id;
                };
        return deriving(
                memory,
                expected,
                password -> runArgon2(
                        new Argon2Parameters.Builder(variant)
                                .withVersion(version)
                                .withMemoryAsKB(memory)
                                .withIterations(passes)
                                .withParallelism(lanes)
                                .withSalt(salt),
                        password,
                        expected.length));
    }

    static byte[] runArgon2(Argon2Parameters.Builder parameters, byte[] password, int length) {
        Argon2BytesGenerator generator = new Argon2BytesGenerator();
        generator.init(parameters.build());
        byte[] derived = new byte[length];
        generator.generateBytes(password, derived);
        return derived;
    }

    /** RFC 7914. */
    static ForeignHash scrypt(int n, int r, int p, byte[] salt, byte[] expected) {
        return deriving(
                scryptMemory(n, r, p), expected, password -> SCrypt.generate(password, salt, n, r, p, expected.length));
    }

    /** Firebase stores its project's signer key, encrypted under the scrypt of the password. */
    static ForeignHash firebase(int n, int r, int p, byte[] salt, byte[] signerKey, byte[] expected) {
        require(signerKey.length == expected.length, "does not fit the length of the Firebase signer key");
        return deriving(scryptMemory(n, r, p), expected, password -> {
            try {
                Cipher cipher = Cipher.getInstance("AES/CTR/NoPadding");
                cipher.init(
                        Cipher.ENCRYPT_MODE,
                        new SecretKeySpec(SCrypt.generate(password, salt, n, r, p, 32), "AES"),
                        new IvParameterSpec(new byte[16]));
                return cipher.doFinal(signerKey);
            } catch (GeneralSecurityException e) {
                throw new IllegalStateException(e);
            }
        });
    }

    private static long scryptMemory(int n, int r, int p) {
        String rule =
                "must have an scrypt cost with N a power of two, r up to 64, p up to 16 and at most 1 GiB of work";
        require(n > 1 && Integer.bitCount(n) == 1 && r >= 1 && r <= 64 && p >= 1 && p <= MAX_LANES, rule);
        long kibibytes = (long) n * r / 8;
        require(kibibytes * p <= MAX_WORK_KIBIBYTES && (r > 1 || n < 65_536), rule);
        return kibibytes;
    }

    private static ForeignHash deriving(long kibibytes, byte[] expected, UnaryOperator<byte[]> derive) {
        // Wrong passwords would match a very short hash by chance.
        require(expected.length >= 16 && expected.length <= 128, "must hold a hash of 16 to 128 bytes");
        return new ForeignHash(kibibytes, password -> MessageDigest.isEqual(derive.apply(password), expected));
    }

    private static Digest digest(String name) {
        return switch (name) {
            case "md4" -> new MD4Digest();
            case "md5" -> new MD5Digest();
            case "sha224" -> new SHA224Digest();
            case "sha256" -> new SHA256Digest();
            case "sha384" -> new SHA384Digest();
            case "sha512" -> new SHA512Digest();
            default -> new SHA1Digest();
        };
    }

    static int sizeOf(String digest) {
        return digest(digest).getDigestSize();
    }

    private static byte[] hash(Digest digest, byte[]... parts) {
        for (byte[] part : parts) {
            digest.update(part, 0, part.length);
        }
        byte[] hash = new byte[digest.getDigestSize()];
        digest.doFinal(hash, 0);
        return hash;
    }

    private static byte[] mac(String digest, byte[] key, byte[] message) {
        HMac hmac = new HMac(digest(digest));
        hmac.init(new KeyParameter(key));
        hmac.update(message, 0, message.length);
        byte[] mac = new byte[hmac.getMacSize()];
        hmac.doFinal(mac, 0);
        return mac;
    }

    private static void requireWhole(String digest, byte[] expected) {
        require(expected.length == sizeOf(digest), "must be as long as its digest");
    }

    private static void require(boolean holds, String rule) {
        if (!holds) {
            throw new IllegalArgumentException(rule);
        }
    }
}
