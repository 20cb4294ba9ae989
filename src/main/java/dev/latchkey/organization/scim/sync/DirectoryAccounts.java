package dev.latchkey.organization.scim.sync;

import dev.latchkey.access.session.EndReason;
import dev.latchkey.access.session.Sessions;
import dev.latchkey.identity.audit.SecurityEvent;
import dev.latchkey.identity.audit.SecurityLog;
import dev.latchkey.identity.user.Account;
import dev.latchkey.identity.user.AccountRepository;
import dev.latchkey.identity.user.User;
import dev.latchkey.identity.user.UserEvent;
import dev.latchkey.identity.user.UserOrigin;
import dev.latchkey.identity.user.UserStatus;
import dev.latchkey.identity.user.Users;
import dev.latchkey.organization.domain.Jurisdiction;
import dev.latchkey.organization.scim.protocol.ScimException;
import dev.latchkey.organization.scim.token.Directory;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.error.ErrorCode;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** What a directory may do to the accounts in its organisation's verified domains. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
class DirectoryAccounts {
    private final Jurisdiction jurisdiction;
    private final AccountRepository accounts;
    private final Users users;
    private final Sessions sessions;
    private final SecurityLog log;

    DirectoryAccounts(
            Jurisdiction jurisdiction, AccountRepository accounts, Users users, Sessions sessions, SecurityLog log) {
        this.jurisdiction = jurisdiction;
        this.accounts = accounts;
        this.users = users;
        this.sessions = sessions;
        this.log = log;
    }

    void requireAddress(Directory directory, String address) {
        if (!jurisdiction.coversAddress(directory.organizationId(), address)) {
            throw ScimException.invalidValue(address + " is in none of the organisation's verified domains.");
        }
    }

    boolean covers(Directory directory, Account account) {
        return jurisdiction.covers(directory.organizationId(), account);
    }

    void require(Directory directory, Account account) {
        if (!covers(directory, account)) {
            throw new ApiException(ErrorCode.FORBIDDEN, "This account is not the organisation's to manage.");
        }
    }

    /** Locks the address, and the account that has it. */
    Optional<Account> lockHolder(String address) {
        accounts.lockAddress(address);
        return accounts.byEmail(address)
                .map(holder -> lock(holder.id()))
                .filter(holder ->
                        holder.status() != UserStatus.DELETED && holder.email().equals(address));
    }

    /** Single sign-on may have made the account under the userName. */
    Optional<Account> lockHolder(Directory directory, Described person) {
        return lockHolder(person.address())
                .or(() -> person.alias()
                        .filter(alias -> jurisdiction.coversAddress(directory.organizationId(), alias))
                        .flatMap(this::lockHolder));
    }

    Account lock(UUID userId) {
        accounts.lock(userId);
        // A statement that waited for the lock still sees the roles from before the wait.
        return accounts.get(userId);
    }

    Account create(String address, Described person) {
        User user = new User(address, UserOrigin.ADMIN);
        user.verifyEmail();
        user.language = person.language();
        person.names().applyTo(user, Described.Names.NONE);
        return users.create(user, List.of("user"));
    }

    /** Whoever signed up with the address and never proved it keeps no way in. */
    Account adopt(Account account, Described.Names names) {
        rename(account, Described.Names.NONE, names);
        return users.claimMailbox(account.id());
    }

    void rename(Account account, Described.Names earlier, Described.Names names) {
        users.change(account.id(), UserEvent.Kind.UPDATED, user -> names.applyTo(user, earlier));
    }

    /** Nobody has shown that the account's holder reads the new mailbox, so it is not verified. */
    Account readdress(Account account, String address) {
        if (accounts.isEmailTaken(address)) {
            throw ScimException.uniqueness("Another account has the address " + address + ".");
        }
        log.recordByOther(account.id(), SecurityEvent.EMAIL_CHANGED, Map.of());
        return users.change(account.id(), UserEvent.Kind.EMAIL_CHANGED, user -> {
            user.email = address;
            user.isEmailVerified = false;
        });
    }

    void signOut(Account account) {
        sessions.signOutEverywhere(account.id(), EndReason.REVOKED);
    }
}
