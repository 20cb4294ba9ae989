package dev.latchkey.platform.input;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

final class Bodies {
    static final int USUAL_BYTES = 1024;

    private Bodies() {}

    /** As {@link InputStream#readNBytes(int)}, which would take 16 KiB of memory for the smallest body. */
    static byte[] readAtMost(InputStream body, int most) throws IOException {
        byte[] start = body.readNBytes(Math.min(most, USUAL_BYTES));
        if (start.length < USUAL_BYTES) {
            return start;
        }
        byte[] rest = body.readNBytes(most - start.length);
        byte[] whole = Arrays.copyOf(start, start.length + rest.length);
        System.arraycopy(rest, 0, whole, start.length, rest.length);
        return whole;
    }
}
