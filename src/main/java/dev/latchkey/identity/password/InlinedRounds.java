package dev.latchkey.identity.password;

import com.oracle.svm.core.AlwaysInline;
import com.oracle.svm.core.annotate.AnnotateOriginal;
import com.oracle.svm.core.annotate.TargetClass;
import com.oracle.svm.core.annotate.TargetElement;
import org.bouncycastle.crypto.generators.Argon2BytesGenerator;
import org.bouncycastle.crypto.generators.BCrypt;

/** Has the native compiler inline the innermost steps of the two hashes, as a JIT would. Their code stays Bouncy Castle's. */
final class InlinedRounds {
    private static final String WHY = "It runs millions of times in a hash";

    private InlinedRounds() {}

    @TargetClass(BCrypt.class)
    static final class Blowfish {
        @AnnotateOriginal
        @AlwaysInline(WHY)
        @TargetElement(name = "F")
        native int round(int half);
    }

    @TargetClass(Argon2BytesGenerator.class)
    static final class Argon2 {
        @AnnotateOriginal
        @AlwaysInline(WHY)
        @TargetElement(name = "G")
        static native void mix(long[] words, int a, int b, int c, int d);
    }
}
