package dev.latchkey.admin.organizations;

import dev.latchkey.organization.membership.NewOrganization;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(name = "AdminCreateOrganizationRequest", description = "The name is required.")
public class NewOwnedOrganization extends NewOrganization {
    @Schema(description = "Without one, invite an owner next.")
    public @Nullable UUID ownerId;
}
