package dev.latchkey.organization.domain;

import dev.latchkey.platform.error.ApiException;
import io.vertx.core.Vertx;
import io.vertx.core.dns.DnsClient;
import io.vertx.core.dns.DnsClientOptions;
import io.vertx.core.dns.DnsException;
import io.vertx.core.dns.DnsResponseCode;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;

/** Asks DNS. It waits for another server, so call it outside a transaction. */
@ApplicationScoped
class TxtRecords {
    private static final int PATIENCE_MILLIS = 3000;
    private static final Pattern NAMESERVER = Pattern.compile("(?m)^nameserver\\s+([0-9a-fA-F:.]+)\\s*$");

    private final Vertx vertx;
    private final DnsConfig config;

    TxtRecords(Vertx vertx, DnsConfig config) {
        this.vertx = vertx;
        this.config = config;
    }

    /** Empty if the name does not exist. Throws {@code UNAVAILABLE} if the resolver does not answer. */
    List<String> of(String name) {
        DnsConfig.Server server = config.server()
                .or(TxtRecords::ofThisMachine)
                .orElseThrow(() -> unavailable("no resolver is known: set DNS_SERVER"));
        DnsClient client = vertx.createDnsClient(new DnsClientOptions()
                .setHost(server.host())
                .setPort(server.port())
                .setQueryTimeout(PATIENCE_MILLIS));
        try {
            return client.resolveTXT(name)
                    .toCompletionStage()
                    .toCompletableFuture()
                    .get(2L * PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
        } catch (ExecutionException | TimeoutException e) {
            if (e.getCause() instanceof DnsException answer && answer.code() == DnsResponseCode.NXDOMAIN) {
                return List.of();
            }
            throw unavailable("the resolver gave no answer");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw unavailable("the service is stopping");
        } finally {
            client.close();
        }
    }

    private static Optional<DnsConfig.Server> ofThisMachine() {
        try {
            return NAMESERVER
                    .matcher(Files.readString(Path.of("/etc/resolv.conf")))
                    .results()
                    .findFirst()
                    .map(found -> new DnsConfig.Server(found.group(1), 53));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private static ApiException unavailable(String reason) {
        return ApiException.unavailable("DNS could not be asked: " + reason + ".", reason);
    }
}
