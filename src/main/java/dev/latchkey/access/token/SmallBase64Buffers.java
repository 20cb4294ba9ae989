package dev.latchkey.access.token;

import com.oracle.svm.core.annotate.Substitute;
import com.oracle.svm.core.annotate.TargetClass;
import org.jose4j.base64url.internal.apache.commons.codec.binary.BaseNCodec;

/**
 * Under SmallRye, jose4j takes 8 KiB for each of a token's four encodings, which is two fifths of a refresh's garbage. In
 * the binary it starts with less, and grows the buffer as it would anyway.
 */
@TargetClass(BaseNCodec.class)
final class SmallBase64Buffers {
    @Substitute
    int getDefaultBufferSize() {
        return 1024;
    }
}
