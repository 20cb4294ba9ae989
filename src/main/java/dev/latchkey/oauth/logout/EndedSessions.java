package dev.latchkey.oauth.logout;

import dev.latchkey.access.session.SessionEnded;
import dev.latchkey.identity.user.AccountRepository;
import dev.latchkey.messaging.outbox.Outbox;
import dev.latchkey.oauth.grant.GrantEndings;
import dev.latchkey.oauth.grant.LoginRepository;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.UUID;
import org.jboss.logging.Logger;

/** When a session is over, however that came about, ends its grants and queues a logout for each client that listens. */
@ApplicationScoped
class EndedSessions {
    private static final Logger LOG = Logger.getLogger(EndedSessions.class);

    private final LoginRepository logins;
    private final GrantEndings grants;
    private final AccountRepository accounts;
    private final Outbox outbox;

    private volatile boolean isStopping;

    EndedSessions(LoginRepository logins, GrantEndings grants, AccountRepository accounts, Outbox outbox) {
        this.logins = logins;
        this.grants = grants;
        this.accounts = accounts;
        this.outbox = outbox;
    }

    void onSessionEnded(@Observes SessionEnded ended) {
        settle(ended.sessionId());
    }

    /** For the sessions that expire, or are ended with no event. */
    @Scheduled(every = "3s", delayed = "3s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void sweep() {
        try {
            for (List<LoginRepository.Due> due = logins.due(); !due.isEmpty() && !isStopping; due = logins.due()) {
                due.stream().distinct().forEach(this::settleIfOver);
            }
        } catch (RuntimeException e) {
            LOG.warnf("Ended sessions cannot be looked for: %s", e.getMessage());
        }
    }

    void stop(@Observes ShutdownEvent stop) {
        isStopping = true;
    }

    @Transactional
    void settleIfOver(LoginRepository.Due due) {
        accounts.lock(due.userId());
        if (!logins.postponeIfLive(due.sessionId())) {
            settle(due.sessionId());
        }
    }

    private void settle(UUID sessionId) {
        List<LoginRepository.Ended> ended = logins.take(sessionId);
        if (!ended.isEmpty()) {
            grants.endWithSession(sessionId);
        }
        // The message names no user for the outbox, as it must outlive an erasure.
        ended.stream()
                .filter(LoginRepository.Ended::isListening)
                .forEach(login -> outbox.add(
                        Outbox.subchannel(LogoutCourier.CHANNEL, login.client()),
                        null,
                        new LogoutCourier.Message(login.client(), login.userId(), login.sid()),
                        LogoutCourier.LIFETIME));
    }
}
