package dev.latchkey.identity.user;

import dev.latchkey.platform.db.Sql;
import dev.latchkey.platform.error.ApiException;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import java.util.UUID;

/** Reads users. Emails and usernames must be in their stored spelling. */
@ApplicationScoped
public class AccountRepository {
    private static final String SELECT = "SELECT " + Account.COLUMNS + " FROM auth.accounts a ";

    private final Sql sql;

    AccountRepository(Sql sql) {
        this.sql = sql;
    }

    public Optional<Account> find(UUID id) {
        return sql.first(SELECT + "WHERE a.id = ?", Account::read, id);
    }

    public Account get(UUID id) {
        return find(id).orElseThrow(() -> ApiException.notFound("user"));
    }

    /** Holds the user's row until the transaction ends. Take this lock before any on their sessions or tokens. */
    public Account lock(UUID id) {
        return sql.first(SELECT + "WHERE a.id = ? FOR NO KEY UPDATE", Account::read, id)
                .orElseThrow(() -> ApiException.notFound("user"));
    }

    /** Deleted accounts have given their address up. */
    public Optional<Account> byEmail(String email) {
        return sql.first(SELECT + "WHERE a.email = ? AND a.deleted_at IS NULL", Account::read, email);
    }

    /** The account that has this email or username or, failing that, the deleted one that had it last. */
    public Optional<Account> lastHolderOf(String identifier) {
        String column = identifier.contains("@") ? "a.email" : "a.username";
        return sql.first(
                SELECT + "WHERE " + column + " = ? ORDER BY a.deleted_at DESC LIMIT 1", Account::read, identifier);
    }

    public boolean isEmailTaken(String email) {
        return sql.exists("SELECT FROM auth.users WHERE email = ? AND deleted_at IS NULL", email);
    }

    public boolean isUsernameTaken(String username) {
        return sql.exists("SELECT FROM auth.users WHERE username = ? AND deleted_at IS NULL", username);
    }

    public boolean isPhoneTaken(String phone) {
        return sql.exists("SELECT FROM auth.users WHERE phone = ? AND is_phone_verified AND deleted_at IS NULL", phone);
    }

    /** Tells an account that signs in at a provider from one that merely has no password yet, such as an invited one. */
    public boolean isSocialOnly(Account account) {
        return account.passwordHash() == null
                && sql.exists("SELECT FROM auth.oauth_providers WHERE user_id = ?", account.id());
    }

    public UserOrigin originOf(UUID id) {
        return sql.one(
                "SELECT origin FROM auth.users WHERE id = ?", row -> row.constant("origin", UserOrigin.class), id);
    }

    /** Makes those who may create an account with this address take turns, until their transactions end. */
    public void lockAddress(String email) {
        sql.lock("social email " + email);
    }
}
