package dev.latchkey.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.ServerSocket;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;

public final class Ports {
    /**
     * Below the range that the kernel gives to outgoing connections, so that none takes a port before its server does. Each
     * of the two JVMs that run suites has a range of its own.
     */
    private static final AtomicInteger NEXT = new AtomicInteger(
            12_000 + 9_000 * (Integer.getInteger("latchkey.fork", 0) % 2) + new Random().nextInt(7_000));

    private Ports() {}

    public static int free() {
        while (true) {
            try (ServerSocket socket = new ServerSocket(NEXT.incrementAndGet())) {
                return socket.getLocalPort();
            } catch (IOException taken) {
                assertThat(NEXT.get()).as("ports left to try").isLessThan(32_000);
            }
        }
    }
}
