package dev.latchkey.platform.crypto;

import com.oracle.svm.core.annotate.Alias;
import com.oracle.svm.core.annotate.Substitute;
import com.oracle.svm.core.annotate.TargetClass;
import java.util.List;
import java.util.concurrent.ConcurrentHashMap;

/**
 * In a native image, leaves out the self-tests of the library's HMACs, which {@link NativeSignatures} never offers. They
 * make a provider on the spot, and a native image takes a MAC only from one that it was built with. AWS-LC's tests of its
 * signatures and its random numbers still run.
 */
@TargetClass(className = "com.amazon.corretto.crypto.provider.SelfTestSuite")
@SuppressWarnings("NullAway.Init")
final class NativeSelfTests {
    @Alias
    private ConcurrentHashMap<String, SelfTest> selfTests;

    @Alias
    private List<String> testOrder;

    @Substitute
    void addSelfTest(SelfTest test) {
        if (!test.getAlgorithmName().startsWith("Hmac")) {
            selfTests.put(test.getAlgorithmName(), test);
            testOrder.add(test.getAlgorithmName());
        }
    }

    @TargetClass(className = "com.amazon.corretto.crypto.provider.SelfTestSuite$SelfTest")
    static final class SelfTest {
        @Alias
        native String getAlgorithmName();
    }
}
