package dev.latchkey.organization.scim.store;

import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What decides a person's role: the one they hold, if they are a member, the one last given, and their groups' roles. */
public record Placement(
        UUID id,
        @Nullable UUID userId,
        @Nullable UUID heldRoleId,
        @Nullable UUID givenRoleId,
        List<UUID> mappedRoleIds) {}
