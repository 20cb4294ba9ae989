package dev.latchkey.platform.db;

import io.quarkus.runtime.annotations.RegisterForReflection;
import java.io.IOException;
import java.net.Socket;
import java.net.SocketAddress;
import java.util.Properties;
import org.postgresql.PGProperty;
import org.postgresql.util.PSQLException;

/**
 * Makes sockets that close at once. Java's TLS layer says goodbye, ends its output, and then reads for as long as the
 * timeout allows: with a silent server that would double a request's wait, and hold up the pool's one thread.
 */
@RegisterForReflection
public final class TcpSocketFactory extends DriverSocketFactory {
    private final int connectMillis;

    public TcpSocketFactory(Properties driver) throws PSQLException {
        connectMillis = PGProperty.CONNECT_TIMEOUT.getInt(driver) * 1000;
    }

    @Override
    public Socket createSocket() {
        return new Socket() {
            /** Each host gets the whole time, as in libpq. After a silent one, the driver would leave the next a millisecond. */
            @Override
            public void connect(SocketAddress host, int millisLeft) throws IOException {
                super.connect(host, connectMillis);
            }

            @Override
            public void shutdownOutput() throws IOException {
                setSoTimeout(1);
                super.shutdownOutput();
            }
        };
    }
}
