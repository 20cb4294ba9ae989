package dev.latchkey.organization.sso;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A directory that has removed someone says so through this, so that signing in does not bring them back. */
public interface Provisioning {

    boolean bars(UUID organizationId, String email, @Nullable UUID userId);
}
