package dev.latchkey.web.hosted.organization;

import dev.latchkey.web.hosted.Screen;
import java.util.Optional;

/** A part of an organisation's page. A feature adds one as a bean, with routes of its own for what its buttons do. */
public interface TeamSection {

    /** Lower comes first. */
    int order();

    /** Empty if there is nothing to show this member. */
    Optional<Screen> section(Team team);
}
