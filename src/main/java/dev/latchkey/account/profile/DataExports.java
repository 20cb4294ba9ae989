package dev.latchkey.account.profile;

import dev.latchkey.identity.audit.LogFilter;
import dev.latchkey.identity.audit.LoginHistory;
import dev.latchkey.identity.audit.SecurityEvent;
import dev.latchkey.identity.audit.SecurityLog;
import dev.latchkey.identity.user.Account;
import dev.latchkey.identity.user.UserData;
import dev.latchkey.identity.user.UserViews;
import io.quarkus.arc.All;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

@ApplicationScoped
public class DataExports {
    private final UserViews views;
    private final SecurityLog securityLog;
    private final LoginHistory loginHistory;
    private final List<UserData> features;

    DataExports(UserViews views, SecurityLog securityLog, LoginHistory loginHistory, @All List<UserData> features) {
        this.views = views;
        this.securityLog = securityLog;
        this.loginHistory = loginHistory;
        this.features = features;
    }

    public DataExport of(Account account) {
        securityLog.record(account.id(), SecurityEvent.DATA_EXPORTED);
        Map<String, List<?>> sections = new TreeMap<>();
        features.forEach(feature -> sections.put(feature.section(), feature.of(account.id())));
        LogFilter own = new LogFilter(account.id(), null, null, null);
        return new DataExport(
                Instant.now(),
                views.of(account),
                new WholeLog<>(page -> securityLog.list(own, null, page)),
                new WholeLog<>(page -> loginHistory.list(own, null, page)),
                sections);
    }
}
