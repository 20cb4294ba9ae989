package dev.latchkey.access.device;

import dev.latchkey.identity.audit.SecurityEvent;
import dev.latchkey.identity.audit.SecurityLog;
import dev.latchkey.identity.user.UserData;
import dev.latchkey.identity.user.UserEvent;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.paging.Page;
import dev.latchkey.platform.paging.PageRequest;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** The devices whose token stands in for a user's second factor. */
@ApplicationScoped
public class TrustedDevices implements UserData {
    private final DeviceTokenRepository tokens;
    private final DeviceConfig config;
    private final SecurityLog log;

    TrustedDevices(DeviceTokenRepository tokens, DeviceConfig config, SecurityLog log) {
        this.tokens = tokens;
        this.config = config;
        this.log = log;
    }

    /** Trusts the device on which this session has just been opened, unless trust is turned off. */
    public void add(UUID userId, UUID sessionId) {
        if (config.offersTrust()) {
            log.record(userId, SecurityEvent.DEVICE_TRUSTED, Map.of("device_name", tokens.trust(userId, sessionId)));
        }
    }

    public Page<TrustedDevice> list(UUID userId, PageRequest page) {
        return tokens.trusted(userId, page);
    }

    @Transactional
    public void remove(UUID userId, UUID id) {
        String name = tokens.removeTrusted(userId, id).orElseThrow(() -> ApiException.notFound("device"));
        log.record(userId, SecurityEvent.DEVICE_UNTRUSTED, Map.of("device_name", name));
    }

    public void endAll(UUID userId) {
        tokens.distrustAll(userId);
    }

    void onUserEvent(@Observes UserEvent event) {
        if (event.kind() == UserEvent.Kind.PASSWORD_CHANGED) {
            endAll(event.userId());
        }
    }

    @Override
    public String section() {
        return "trusted_devices";
    }

    @Override
    public List<TrustedDevice> of(UUID userId) {
        return tokens.allTrusted(userId);
    }
}
