package dev.latchkey.signin.gate;

import dev.latchkey.access.session.Session;
import dev.latchkey.identity.user.Account;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.error.ErrorCode;

/** What an organisation's single sign-on means for the ways in. */
public interface SingleSignOn {

    /** Whether this account may come in by nothing else. */
    boolean isRequiredOf(Account account);

    /** Whether someone new at this address may come in by nothing else. */
    boolean isRequiredAt(String email);

    /** Whether the connection that identified this user a moment ago still speaks for them. */
    boolean stillVouchesFor(Account account);

    /** Marks a session that it has just opened, and makes its organisation the active one. */
    Session adopt(Account account, Session opened);

    default void requireOpenTo(Account account) {
        if (isRequiredOf(account)) {
            throw new ApiException(ErrorCode.SSO_REQUIRED);
        }
    }

    default void requireOpenAt(String email) {
        if (isRequiredAt(email)) {
            throw new ApiException(ErrorCode.SSO_REQUIRED);
        }
    }
}
