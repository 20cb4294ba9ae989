package dev.latchkey.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;

/** A TCP relay on loopback that can fail as the path to a managed database does. */
public final class Relay implements AutoCloseable {
    private final ServerSocket listener = new ServerSocket(Ports.free(), 50, InetAddress.getLoopbackAddress());
    private final List<Link> links = new CopyOnWriteArrayList<>();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final AtomicLong requests = new AtomicLong();
    private final int target;
    private volatile String fatalWords;

    public Relay(int target) throws IOException {
        this.target = target;
        threads.submit(() -> {
            while (!listener.isClosed()) {
                Link link = new Link(listener.accept(), new Socket(InetAddress.getLoopbackAddress(), this.target));
                links.add(link);
                threads.submit(() -> link.pump(link.client, link.server));
                threads.submit(() -> link.pump(link.server, link.client));
            }
            return null;
        });
    }

    public int port() {
        return listener.getLocalPort();
    }

    /** How many times a client has sent something. */
    public long requests() {
        return requests.get();
    }

    /** The connections that are open pass nothing more, not even their end. New ones work. */
    public void silenceOpenConnections() {
        links.forEach(link -> link.isSilent = true);
    }

    public void cutOpenConnections() {
        links.forEach(Link::close);
    }

    /** As a NAT that has forgotten them: they are cut only when they are next used. */
    public void forgetOpenConnections() {
        links.forEach(link -> link.isForgotten = true);
    }

    /** The next request that holds these words reaches the server, and its reply is lost with the connection. */
    public void loseReplyTo(String words) {
        fatalWords = words;
    }

    @Override
    public void close() throws IOException {
        listener.close();
        cutOpenConnections();
        threads.shutdownNow();
    }

    private final class Link {
        private final Socket client;
        private final Socket server;
        private volatile boolean isSilent;
        private volatile boolean isForgotten;

        Link(Socket client, Socket server) throws IOException {
            this.client = client;
            this.server = server;
            client.setTcpNoDelay(true);
            server.setTcpNoDelay(true);
        }

        Void pump(Socket from, Socket to) throws IOException {
            byte[] buffer = new byte[65_536];
            try {
                for (int count = from.getInputStream().read(buffer);
                        count >= 0 && !isForgotten;
                        count = from.getInputStream().read(buffer)) {
                    requests.addAndGet(from == client ? 1 : 0);
                    String words = fatalWords;
                    boolean isFatal =
                            words != null && from == client && new String(buffer, 0, count, UTF_8).contains(words);
                    if (isFatal) {
                        fatalWords = null;
                        isForgotten = true;
                    }
                    if (!isSilent) {
                        to.getOutputStream().write(buffer, 0, count);
                    }
                }
            } finally {
                if (!isSilent) {
                    close();
                }
            }
            return null;
        }

        void close() {
            try (server) {
                client.close();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
