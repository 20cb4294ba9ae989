package dev.latchkey.platform.crypto;

import com.amazon.corretto.crypto.provider.AmazonCorrettoCryptoProvider;
import io.quarkus.runtime.ImageMode;
import java.security.KeyFactory;
import java.security.KeyPairGenerator;
import java.security.NoSuchAlgorithmException;
import java.security.Provider;
import java.security.Security;
import java.util.List;
import java.util.Optional;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Has AWS-LC make and check our own signatures, which take the JDK up to ten times as long in a native image. It gets only
 * the keys that come from this class: TLS, passkeys and other people's tokens stay with the JDK.
 */
@SuppressWarnings("serial")
public final class NativeSignatures extends Provider {
    private static final Logger LOG = Logger.getLogger(NativeSignatures.class);
    private static final String NAME = "LatchkeySignatures";

    private NativeSignatures(Provider library) {
        super(NAME, "1", "Signatures by " + library.getName());
        for (String algorithm : List.of("SHA256withECDSA", "SHA256withRSA")) {
            putService(new OwnKeysOnly(this, library.getService("Signature", algorithm)));
        }
    }

    /** The JDK's own where the library cannot be loaded. Keys and signatures are the same either way. */
    public static KeyFactory keyFactory(String keyType) throws NoSuchAlgorithmException {
        Optional<Provider> library = Library.LOADED;
        return library.isPresent() ? KeyFactory.getInstance(keyType, library.get()) : KeyFactory.getInstance(keyType);
    }

    public static KeyPairGenerator keyPairGenerator(String keyType) throws NoSuchAlgorithmException {
        Optional<Provider> library = Library.LOADED;
        return library.isPresent()
                ? KeyPairGenerator.getInstance(keyType, library.get())
                : KeyPairGenerator.getInstance(keyType);
    }

    /** A class apart, so that the binary loads the library when it runs and not when it is built. */
    private static final class Library {
        static final Optional<Provider> LOADED = load();

        private static Optional<Provider> load() {
            if (ImageMode.current() == ImageMode.NATIVE_RUN) {
                // From the file beside the binary: unpacking one needs a temporary directory from which code may run.
                System.setProperty("com.amazon.corretto.crypto.provider.useExternalLib", "true");
            }
            AmazonCorrettoCryptoProvider library = AmazonCorrettoCryptoProvider.INSTANCE;
            try {
                library.assertHealthy();
            } catch (RuntimeException unusable) {
                LOG.info(
                        "AWS-LC is not available here, so the JDK signs tokens, which is slower. See docs/deployment.md.");
                LOG.debug("Why AWS-LC is not available", unusable);
                return Optional.empty();
            }
            // Dev mode loads these classes anew, and leaves the provider of the old ones behind.
            Security.removeProvider(NAME);
            // SmallRye names no provider, so it gets the first that takes the key.
            Security.insertProviderAt(new NativeSignatures(library), 1);
            return Optional.of(library);
        }
    }

    private static final class OwnKeysOnly extends Service {
        private final Service original;

        OwnKeysOnly(Provider provider, Service original) {
            super(provider, original.getType(), original.getAlgorithm(), original.getClassName(), null, null);
            this.original = original;
        }

        @Override
        public boolean supportsParameter(Object key) {
            return key.getClass().getPackageName().equals(AmazonCorrettoCryptoProvider.class.getPackageName());
        }

        @Override
        public Object newInstance(@Nullable Object parameter) throws NoSuchAlgorithmException {
            return original.newInstance(parameter);
        }
    }
}
