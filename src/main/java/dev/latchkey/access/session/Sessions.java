package dev.latchkey.access.session;

import dev.latchkey.access.device.DeviceFields;
import dev.latchkey.access.device.DeviceTokens;
import dev.latchkey.access.device.Devices;
import dev.latchkey.access.device.KnownDevices;
import dev.latchkey.access.token.RefreshToken;
import dev.latchkey.access.token.RefreshTokens;
import dev.latchkey.identity.audit.SecurityEvent;
import dev.latchkey.identity.audit.SecurityLog;
import dev.latchkey.identity.user.Account;
import dev.latchkey.identity.user.AccountRepository;
import dev.latchkey.identity.user.UserEvent;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.error.ErrorCode;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Opens and ends sessions. Only the sign-in gate may open one. */
@ApplicationScoped
@Transactional
public class Sessions {
    private final SessionRepository sessions;
    private final SessionConfig config;
    private final RefreshTokens refreshTokens;
    private final AccountRepository accounts;
    private final SecurityLog log;
    private final Event<Object> events;
    private final SessionRenewal renewal;
    private final Devices devices;
    private final KnownDevices knownDevices;
    private final DeviceTokens deviceTokens;

    Sessions(
            SessionRepository sessions,
            SessionConfig config,
            RefreshTokens refreshTokens,
            AccountRepository accounts,
            SecurityLog log,
            Event<Object> events,
            SessionRenewal renewal,
            Devices devices,
            KnownDevices knownDevices,
            DeviceTokens deviceTokens) {
        this.sessions = sessions;
        this.config = config;
        this.refreshTokens = refreshTokens;
        this.accounts = accounts;
        this.log = log;
        this.events = events;
        this.renewal = renewal;
        this.devices = devices;
        this.knownDevices = knownDevices;
        this.deviceTokens = deviceTokens;
    }

    /** The caller holds the user's lock, which is what makes the cap exact. */
    public Grant open(Account account, List<String> amr, DeviceFields given) {
        List<UUID> replaced = renewal.renewedBy(account.id())
                .map(id -> sessions.end(account.id(), id, EndReason.REPLACED))
                .orElse(List.of());
        List<UUID> surplus = sessions.evictBeyond(account.id(), config.maxConcurrent() - 1);
        announceEnd(account.id(), surplus, EndReason.EVICTED);
        surplus.forEach(
                id -> log.record(account.id(), SecurityEvent.SESSION_EVICTED, Map.of("session_id", id.toString())));
        RefreshToken token = refreshTokens.first();
        Duration lifetime = config.lifetimeOf(given.rememberMe);
        Session session = sessions.create(account.id(), token, lifetime, amr, devices.current(given));
        replaced.forEach(id -> renewal.handOver(id, session.id()));
        announceEnd(account.id(), replaced, EndReason.REPLACED);
        knownDevices.noteSignin(account, session.device(), session.id());
        events.fire(new SessionOpened(account, session));
        return new Grant(
                account, session, token, deviceTokens.noteSignin(account.id(), given, session.id(), session.device()));
    }

    /**
     * Takes the user's lock and returns their account as it is now. A request whose session a reset, ban or deletion
     * ended while it ran gets no further, so it cannot undo what ended it.
     */
    @Transactional(Transactional.TxType.MANDATORY)
    public Account lockIfLive(Session session) {
        accounts.lock(session.userId());
        return live(session.id()).account();
    }

    @Transactional(Transactional.TxType.MANDATORY)
    public Account lockIfLive(UUID sessionId) {
        return lockIfLive(live(sessionId).session());
    }

    /** Ends one session and logs that. Returns whether it was this user's, and live. */
    public boolean end(UUID userId, UUID sessionId, EndReason reason, SecurityEvent event) {
        accounts.lock(userId);
        boolean wasLive = announceEnd(userId, sessions.end(userId, sessionId, reason), reason) > 0;
        if (wasLive) {
            log.record(userId, event, Map.of("session_id", sessionId.toString()));
        }
        return wasLive;
    }

    public int endAll(UUID userId, EndReason reason) {
        int count = endAllBut(userId, null, reason);
        events.fire(new SignedOutEverywhere(userId));
        return count;
    }

    public int endOthers(Session spared, EndReason reason) {
        return endAllBut(spared.userId(), spared.id(), reason);
    }

    /** After a change of credentials: whoever knew the old ones keeps no session, and no app's offline access. */
    public void disownOthers(Session spared) {
        endOthers(spared, EndReason.CREDENTIALS_CHANGED);
        events.fire(new SessionsDisowned(spared.userId(), List.of(spared.id())));
    }

    public void signOutEverywhere(UUID userId, EndReason reason) {
        int count = endAll(userId, reason);
        log.record(userId, SecurityEvent.SIGNOUT_ALL, Map.of("sessions", String.valueOf(count)));
    }

    void onUserEvent(@Observes UserEvent event) {
        if (event.kind().shutsOut()) {
            endAll(event.userId(), EndReason.ACCOUNT_CLOSED);
        }
    }

    private int endAllBut(UUID userId, @Nullable UUID spared, EndReason reason) {
        accounts.lock(userId);
        if (reason == EndReason.CREDENTIALS_CHANGED) {
            deviceTokens.forgetAllBut(userId, spared);
        }
        return announceEnd(userId, sessions.endAllBut(userId, spared, reason), reason);
    }

    private LiveSession live(UUID sessionId) {
        return sessions.findLive(sessionId)
                .orElseThrow(() -> new ApiException(ErrorCode.UNAUTHORIZED, "The session has ended."));
    }

    private int announceEnd(UUID userId, List<UUID> ids, EndReason reason) {
        ids.forEach(id -> events.fire(new SessionEnded(userId, id, reason)));
        return ids.size();
    }
}
