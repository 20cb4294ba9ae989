package dev.latchkey.platform.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class BodiesTest {
    private static final List<Integer> SIZES =
            List.of(0, 1, Bodies.USUAL_BYTES - 1, Bodies.USUAL_BYTES, Bodies.USUAL_BYTES + 1, 70_000);

    @Test
    void aBodyIsReadWholeOrUpToTheLimit() throws IOException {
        Random random = new Random(1);
        for (int size : SIZES) {
            byte[] body = new byte[size];
            random.nextBytes(body);
            for (int most : SIZES) {
                assertThat(Bodies.readAtMost(new ByteArrayInputStream(body), most))
                        .isEqualTo(Arrays.copyOf(body, Math.min(size, most)));
            }
        }
    }
}
