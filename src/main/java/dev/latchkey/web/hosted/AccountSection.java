package dev.latchkey.web.hosted;

import dev.latchkey.access.caller.Caller;
import java.util.Optional;

/** A part of {@code /account}. A feature adds one as a bean, with routes of its own for what its buttons do. */
public interface AccountSection {

    /** Lower comes first. */
    int order();

    /** Its heading is the section's title, and its name the anchor. Empty if there is nothing to show this person. */
    Optional<Screen> of(Caller caller);
}
