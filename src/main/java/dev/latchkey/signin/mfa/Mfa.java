package dev.latchkey.signin.mfa;

import dev.latchkey.access.caller.Caller;
import dev.latchkey.access.session.Sessions;
import dev.latchkey.identity.audit.SecurityEvent;
import dev.latchkey.identity.audit.SecurityLog;
import dev.latchkey.identity.user.Account;
import dev.latchkey.identity.user.AccountRepository;
import dev.latchkey.identity.user.UserEvent;
import dev.latchkey.identity.user.Users;
import dev.latchkey.messaging.mail.Letter;
import dev.latchkey.messaging.mail.Mails;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.error.ErrorCode;
import dev.latchkey.platform.error.Outcome;
import dev.latchkey.platform.settings.SiteConfig;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Optional;
import java.util.UUID;

/** Turns a user's second factor on and off. */
@ApplicationScoped
@Transactional
public class Mfa {

    private final AccountRepository accounts;
    private final Users users;
    private final MfaSecrets secrets;
    private final MfaChallenges challenges;
    private final CodeCheck codes;
    private final Sessions sessions;
    private final SecurityLog log;
    private final Mails mails;
    private final SiteConfig site;

    Mfa(
            AccountRepository accounts,
            Users users,
            MfaSecrets secrets,
            MfaChallenges challenges,
            CodeCheck codes,
            Sessions sessions,
            SecurityLog log,
            Mails mails,
            SiteConfig site) {
        this.accounts = accounts;
        this.users = users;
        this.secrets = secrets;
        this.challenges = challenges;
        this.codes = codes;
        this.sessions = sessions;
        this.log = log;
        this.mails = mails;
        this.site = site;
    }

    /** Forgets the secret and the backup codes, and tells the user. It is a {@code CONFLICT} if MFA is not on. */
    public void turnOff(UUID userId) {
        lockExpecting(userId, true);
        secrets.delete(userId);
        challenges.closeAll(userId);
        Account account = users.change(userId, UserEvent.Kind.UPDATED, user -> user.mfaEnabled = false);
        log.record(userId, SecurityEvent.MFA_DISABLED);
        mails.send(account.recipient(), new Letter("mfa", "disabled"));
    }

    public Enrolment setUp(UUID userId) {
        Account account = lockExpecting(userId, false);
        return Enrolment.of(secrets.renew(userId), site.appName(), account.email());
    }

    public Outcome<BackupCodes> turnOn(Caller caller, String code) {
        UUID userId = caller.id();
        lockExpecting(userId, false);
        if (secrets.find(userId).isEmpty()) {
            throw new ApiException(ErrorCode.CONFLICT, "Call POST /v1/auth/mfa/setup first.");
        }
        Optional<ErrorCode> refusal = codes.spend(userId, code);
        if (refusal.isPresent()) {
            return Outcome.refused(refusal.get());
        }
        Account account = users.change(userId, UserEvent.Kind.UPDATED, user -> user.mfaEnabled = true);
        sessions.disownOthers(caller.session());
        log.record(userId, SecurityEvent.MFA_ENABLED);
        mails.send(account.recipient(), new Letter("mfa", "enabled"));
        return Outcome.accepted(secrets.renewBackupCodes(userId));
    }

    public BackupCodes unusedBackupCodes(UUID userId) {
        lockExpecting(userId, true);
        return secrets.find(userId).map(secrets::backupCodesOf).orElse(BackupCodes.NONE);
    }

    public BackupCodes replaceBackupCodes(UUID userId) {
        lockExpecting(userId, true);
        log.record(userId, SecurityEvent.BACKUP_CODES_REPLACED);
        return secrets.renewBackupCodes(userId);
    }

    private Account lockExpecting(UUID userId, boolean isOn) {
        Account account = accounts.lock(userId);
        if (account.mfaEnabled() != isOn) {
            throw new ApiException(ErrorCode.CONFLICT, isOn ? "MFA is not on." : "MFA is already on.");
        }
        return account;
    }
}
