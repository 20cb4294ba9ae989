package dev.latchkey.organization.membership;

import dev.latchkey.access.caller.Actor;
import dev.latchkey.access.caller.Caller;
import dev.latchkey.identity.user.Account;
import dev.latchkey.organization.history.Doer;

/** Who asks: a user, who has only what their membership gives, or staff on an admin route, who act as an owner would. */
public sealed interface Agent {

    Doer doer();

    record User(Account account) implements Agent {
        @Override
        public Doer doer() {
            return Doer.of(account);
        }
    }

    record Staff(Actor actor) implements Agent {
        /** The service-wide permission that lets staff change any organisation. */
        public static final String PERMISSION = "organizations:write";

        @Override
        public Doer doer() {
            return Doer.STAFF;
        }
    }

    static Agent of(Caller caller) {
        return new User(caller.account());
    }
}
