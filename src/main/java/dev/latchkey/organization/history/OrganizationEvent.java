package dev.latchkey.organization.history;

import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Fired inside the transaction of a change. {@code userId} and {@code email} are of the person whom it is about. */
public record OrganizationEvent(
        UUID organizationId,
        OrganizationAction action,
        Doer by,
        @Nullable UUID userId,
        @Nullable String email,
        Map<String, String> details) {}
