package dev.latchkey.organization.role;

import dev.latchkey.identity.role.RoleView;
import dev.latchkey.platform.db.StoredRow;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import org.hibernate.annotations.Generated;
import org.hibernate.generator.EventType;
import org.jspecify.annotations.Nullable;

@Entity
@Table(schema = "auth", name = "organization_roles")
public class OrganizationRole extends StoredRow {
    public String name;
    public @Nullable String description;
    public String[] permissions;
    public boolean isBuiltIn;

    @Generated(event = {EventType.INSERT, EventType.UPDATE})
    public Instant updatedAt;

    RoleView view() {
        return new RoleView(id, name, description, List.of(permissions), isBuiltIn, createdAt, updatedAt);
    }
}
