package dev.latchkey.identity.audit;

import dev.latchkey.platform.http.Client;
import dev.latchkey.platform.http.Clients;
import dev.latchkey.platform.http.Json;
import dev.latchkey.platform.paging.LogPageRequest;
import dev.latchkey.platform.paging.Page;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Records what a user would want to know was done to their account, and from where. */
@ApplicationScoped
public class SecurityLog {
    private final Clients clients;
    private final Json json;
    private final LogRepository logs;

    SecurityLog(Clients clients, Json json, LogRepository logs) {
        this.clients = clients;
        this.json = json;
        this.logs = logs;
    }

    public void record(UUID userId, SecurityEvent event) {
        record(userId, event, Map.of());
    }

    public void record(UUID userId, SecurityEvent event, Map<String, String> details) {
        logs.addEvent(userId, event, json.write(details), clients.current());
    }

    /** For what another user did, whose address and browser are not this one's to know. */
    public void recordByOther(UUID userId, SecurityEvent event, Map<String, String> details) {
        logs.addEvent(userId, event, json.write(details), new Client(null, null));
    }

    public Page<SecurityLogEntry> list(LogFilter filter, @Nullable SecurityEvent event, LogPageRequest page) {
        return logs.events(filter, event, page);
    }
}
