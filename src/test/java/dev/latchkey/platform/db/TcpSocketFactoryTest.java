package dev.latchkey.platform.db;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.util.Properties;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.Test;

class TcpSocketFactoryTest {
    @Test
    void aHostThatIsFarAwayIsReachedThoughTheOneBeforeUsedUpTheDriversTime() throws Exception {
        Properties driver = new Properties();
        driver.setProperty("connectTimeout", "60");
        try (ServerSocket far = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
                Socket socket = new TcpSocketFactory(driver).createSocket()) {
            fillQueueOf(far);
            FutureTask<Boolean> connecting = new FutureTask<>(() -> {
                socket.connect(far.getLocalSocketAddress(), 1);
                return socket.isConnected();
            });
            new Thread(connecting).start();

            assertThatThrownBy(() -> connecting.get(200, TimeUnit.MILLISECONDS)).isInstanceOf(TimeoutException.class);
            far.accept().close();

            assertThat(connecting.get()).isTrue();
        }
    }

    /** Until it accepts one of these, the next caller gets no answer. */
    private static void fillQueueOf(ServerSocket server) throws IOException {
        while (true) {
            try (Socket caller = new Socket()) {
                caller.connect(server.getLocalSocketAddress(), 200);
            } catch (SocketTimeoutException full) {
                return;
            }
        }
    }
}
