package dev.latchkey.admin.users;

import dev.latchkey.access.caller.Authority;
import dev.latchkey.admin.trail.AdminAudit;
import dev.latchkey.identity.role.UserRoles;
import dev.latchkey.identity.user.Account;
import dev.latchkey.identity.user.AccountRepository;
import dev.latchkey.identity.user.UserEvent;
import dev.latchkey.identity.user.Users;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

@ApplicationScoped
@Transactional
public class UserEditing {
    private static final List<String> PLAIN_FIELDS = List.of(
            "username",
            "full_name",
            "first_name",
            "last_name",
            "phone",
            "date_of_birth",
            "gender",
            "location",
            "language",
            "timezone",
            "metadata",
            "app_metadata",
            "is_phone_verified");
    private static final List<String> STATE_FIELDS = List.of("status", "is_email_verified", "roles");

    private final Authority authority;
    private final Users users;
    private final AccountRepository accounts;
    private final UserRoles userRoles;
    private final StatusChanges statuses;
    private final AdminAudit audit;

    UserEditing(
            Authority authority,
            Users users,
            AccountRepository accounts,
            UserRoles userRoles,
            StatusChanges statuses,
            AdminAudit audit) {
        this.authority = authority;
        this.users = users;
        this.accounts = accounts;
        this.userRoles = userRoles;
        this.statuses = statuses;
        this.audit = audit;
    }

    Account update(UUID id, AccountFields fields) {
        Account account = apply(id, fields);
        audit.record("user.update", id, detailsOf(fields, account));
        return account;
    }

    /** Makes the change, and leaves its audit to the caller. */
    public Account apply(UUID id, AccountFields fields) {
        fields.checkStatus();
        authority.lockLiveTarget(id);
        if (fields.roles != null) {
            userRoles.replace(id, authority.grantableRoles(fields.roles));
        }
        if (PLAIN_FIELDS.stream().anyMatch(fields::has)) {
            users.change(id, UserEvent.Kind.UPDATED, fields::applyTo);
        }
        if (Boolean.TRUE.equals(fields.isEmailVerified)) {
            users.verifyEmail(id);
        } else if (Boolean.FALSE.equals(fields.isEmailVerified)) {
            users.change(id, UserEvent.Kind.UPDATED, user -> user.isEmailVerified = false);
        }
        Account account = accounts.get(id);
        return fields.status == null ? account : statuses.move(account, fields.status, Map.of());
    }

    /** For the audit: which fields were given, and none of the person's own values. */
    public static Map<String, String> detailsOf(AccountFields fields, Account after) {
        return Map.of(
                "fields",
                        Stream.concat(PLAIN_FIELDS.stream(), STATE_FIELDS.stream())
                                .filter(fields::has)
                                .collect(Collectors.joining(",")),
                "status", after.status().name().toLowerCase(Locale.ROOT),
                "roles", String.join(",", after.roles()));
    }

    void delete(UUID id) {
        authority.lockLiveTarget(id);
        users.delete(id);
        audit.record("user.delete", id);
    }

    void erase(UUID id) {
        authority.lockTarget(id);
        users.erase(id);
        audit.record("user.erase", id);
    }
}
