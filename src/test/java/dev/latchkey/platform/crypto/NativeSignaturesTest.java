package dev.latchkey.platform.crypto;

import static org.assertj.core.api.Assertions.assertThat;

import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.Signature;
import java.security.spec.PKCS8EncodedKeySpec;
import java.security.spec.X509EncodedKeySpec;
import java.util.Random;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@EnabledOnOs(OS.LINUX)
class NativeSignaturesTest {

    @ParameterizedTest
    @CsvSource({"EC, 256, SHA256withECDSA, SunEC", "RSA, 2048, SHA256withRSA, SunRsaSign"})
    void onlyOurOwnKeysGoToTheLibrary(String keyType, int bits, String algorithm, String jdk) throws Exception {
        KeyPair own = generate(NativeSignatures.keyPairGenerator(keyType), bits);
        KeyPair foreign = generate(KeyPairGenerator.getInstance(keyType), bits);

        assertThat(signer(algorithm, own).getProvider()).isInstanceOf(NativeSignatures.class);
        assertThat(verifier(algorithm, own).getProvider()).isInstanceOf(NativeSignatures.class);
        assertThat(signer(algorithm, foreign).getProvider().getName()).isEqualTo(jdk);
        assertThat(verifier(algorithm, foreign).getProvider().getName()).isEqualTo(jdk);
    }

    @ParameterizedTest
    @CsvSource({"EC, 256, SHA256withECDSA", "RSA, 2048, SHA256withRSA"})
    void eachSideReadsTheOthersKeysAndSignatures(String keyType, int bits, String algorithm) throws Exception {
        KeyPair own = generate(NativeSignatures.keyPairGenerator(keyType), bits);
        KeyPair jdks = generate(KeyPairGenerator.getInstance(keyType), bits);

        expectAgreement(algorithm, own, readBy(KeyFactory.getInstance(keyType), own));
        expectAgreement(algorithm, jdks, readBy(NativeSignatures.keyFactory(keyType), jdks));
    }

    private static void expectAgreement(String algorithm, KeyPair one, KeyPair other) throws GeneralSecurityException {
        Random random = new Random(1);
        for (int turn = 0; turn < 20; turn++) {
            // The library takes long messages by another way than short ones.
            byte[] message = new byte[1 + random.nextInt(3000)];
            random.nextBytes(message);
            Signature signer = signer(algorithm, turn % 2 == 0 ? one : other);
            Signature verifier = verifier(algorithm, turn % 2 == 0 ? other : one);
            signer.update(message);
            byte[] signature = signer.sign();

            verifier.update(message);
            assertThat(verifier.verify(signature)).isTrue();
            message[random.nextInt(message.length)] ^= 1;
            verifier.update(message);
            assertThat(verifier.verify(signature)).isFalse();
        }
    }

    private static KeyPair generate(KeyPairGenerator generator, int bits) {
        generator.initialize(bits);
        return generator.generateKeyPair();
    }

    private static KeyPair readBy(KeyFactory factory, KeyPair pair) throws GeneralSecurityException {
        return new KeyPair(
                factory.generatePublic(new X509EncodedKeySpec(pair.getPublic().getEncoded())),
                factory.generatePrivate(
                        new PKCS8EncodedKeySpec(pair.getPrivate().getEncoded())));
    }

    private static Signature signer(String algorithm, KeyPair pair) throws GeneralSecurityException {
        Signature signature = Signature.getInstance(algorithm);
        signature.initSign(pair.getPrivate());
        return signature;
    }

    private static Signature verifier(String algorithm, KeyPair pair) throws GeneralSecurityException {
        Signature signature = Signature.getInstance(algorithm);
        signature.initVerify(pair.getPublic());
        return signature;
    }
}
