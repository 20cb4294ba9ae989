package dev.latchkey.admin.roles;

import dev.latchkey.identity.role.PermissionList;
import dev.latchkey.identity.role.RoleView;
import dev.latchkey.platform.input.Format;
import dev.latchkey.platform.input.PartialRequest;
import dev.latchkey.platform.text.TextFormat;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "An absent field is kept.")
public class UpdateRoleRequest extends PartialRequest {
    @Format(TextFormat.NAME)
    public @Nullable String name;

    @Format(TextFormat.NOTE)
    public @Nullable String description;

    @Size(max = 100)
    @Schema(description = "Replaced whole.")
    public @Nullable List<@NotNull String> permissions;

    public String nameOr(RoleView present) {
        return Objects.requireNonNullElse(name, present.name());
    }

    public @Nullable String descriptionOr(RoleView present) {
        return has("description") ? description : present.description();
    }

    public List<String> permissionsOr(RoleView present) {
        return permissions == null ? present.permissions() : PermissionList.clean(permissions);
    }
}
