package dev.latchkey.account.sessions;

import dev.latchkey.access.caller.Caller;
import dev.latchkey.access.session.EndReason;
import dev.latchkey.access.session.Session;
import dev.latchkey.access.session.SessionRepository;
import dev.latchkey.access.session.SessionView;
import dev.latchkey.access.session.Sessions;
import dev.latchkey.identity.audit.SecurityEvent;
import dev.latchkey.identity.audit.SecurityLog;
import dev.latchkey.identity.user.UserData;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.paging.Page;
import dev.latchkey.platform.paging.PageRequest;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** A user's view of their own sessions. Another user's session is as unknown as one that never was. */
@ApplicationScoped
public class DeviceSessions implements UserData {
    private final SessionRepository repository;
    private final Sessions sessions;
    private final SecurityLog log;

    DeviceSessions(SessionRepository repository, Sessions sessions, SecurityLog log) {
        this.repository = repository;
        this.sessions = sessions;
        this.log = log;
    }

    public Page<SessionView> list(Caller caller, PageRequest page) {
        return repository.liveOf(caller.id(), page).map(session -> view(session, caller));
    }

    SessionView get(Caller caller, UUID id) {
        return repository
                .findLive(id)
                .filter(owner -> owner.account().id().equals(caller.id()))
                .map(owner -> view(owner.session(), caller))
                .orElseThrow(() -> ApiException.notFound("session"));
    }

    public void end(Caller caller, UUID id) {
        if (!sessions.end(caller.id(), id, EndReason.REVOKED, SecurityEvent.SESSION_REVOKED)) {
            throw ApiException.notFound("session");
        }
    }

    @Transactional
    public int endOthers(Caller caller) {
        int count = sessions.endOthers(caller.session(), EndReason.REVOKED);
        if (count > 0) {
            log.record(caller.id(), SecurityEvent.SESSION_REVOKED, Map.of("sessions", String.valueOf(count)));
        }
        return count;
    }

    @Override
    public String section() {
        return "sessions";
    }

    /** Ended ones too, for as long as they are kept. */
    @Override
    public List<SessionView> of(UUID userId) {
        return repository.allOf(userId).stream()
                .map(session -> SessionView.of(session, false))
                .toList();
    }

    private static SessionView view(Session session, Caller caller) {
        return SessionView.of(session, session.id().equals(caller.session().id()));
    }
}
