package dev.latchkey.organization.sso;

import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What a directory knows of the people who sign in. */
public interface Provisioning {

    /** The account of the person whose user name there is this address. A provider may give that, and not their mailbox. */
    Optional<UUID> userNamed(UUID organizationId, String email);

    /** Whether it has removed them, so that signing in must not bring them back. */
    boolean bars(UUID organizationId, String email, @Nullable UUID userId);
}
