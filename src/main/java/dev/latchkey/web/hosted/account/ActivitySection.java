package dev.latchkey.web.hosted.account;

import dev.latchkey.access.caller.Caller;
import dev.latchkey.identity.audit.LogFilter;
import dev.latchkey.identity.audit.LoginHistory;
import dev.latchkey.identity.audit.SecurityEvent;
import dev.latchkey.identity.audit.SecurityLog;
import dev.latchkey.platform.paging.LogPageRequest;
import dev.latchkey.web.hosted.AccountSection;
import dev.latchkey.web.hosted.Row;
import dev.latchkey.web.hosted.Screen;
import dev.latchkey.web.hosted.Words;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The newest of the security log, with the sign-ins that failed among them. */
@ApplicationScoped
class ActivitySection implements AccountSection {
    private static final int SHOWN = 8;

    private final AccountForms forms;
    private final SecurityLog log;
    private final LoginHistory history;

    ActivitySection(AccountForms forms, SecurityLog log, LoginHistory history) {
        this.forms = forms;
        this.log = log;
        this.history = history;
    }

    @Override
    public int order() {
        return 110;
    }

    @Override
    public Optional<Screen> of(Caller caller) {
        Screen section = forms.section("activity");
        Words words = section.words();
        LogFilter own = new LogFilter(caller.id(), null, null, null);
        // The row that a trigger writes for any change only repeats the entry beside it.
        Stream<Happening> events = log.list(own, null, new LogPageRequest()).data().stream()
                .filter(entry -> !entry.eventType().equalsIgnoreCase(SecurityEvent.ACCOUNT_CHANGED.name()))
                .map(entry -> new Happening(entry.eventType(), entry.ipAddress(), entry.createdAt()));
        Stream<Happening> failures = history.list(own, false, new LogPageRequest()).data().stream()
                .map(attempt -> new Happening("signin_failed", attempt.ipAddress(), attempt.createdAt()));
        return Optional.of(section.rows(Stream.concat(events, failures)
                .sorted(Comparator.comparing(Happening::time).reversed())
                .limit(SHOWN)
                .map(happening -> Row.of(words.find("event." + happening.type()).orElse(happening.type()))
                        .detail(words.time(happening.time(), caller.account()), happening.ipAddress()))
                .toList()));
    }

    private record Happening(String type, @Nullable String ipAddress, Instant time) {}
}
