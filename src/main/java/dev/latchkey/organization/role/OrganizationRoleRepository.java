package dev.latchkey.organization.role;

import dev.latchkey.platform.db.Sql;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.paging.EntityRepository;
import io.quarkus.panache.common.Sort;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

@ApplicationScoped
class OrganizationRoleRepository extends EntityRepository<OrganizationRole> {
    private final Sql sql;

    OrganizationRoleRepository(Sql sql) {
        this.sql = sql;
    }

    OrganizationRole get(UUID id) {
        return findByIdOptional(id).orElseThrow(() -> ApiException.notFound("role"));
    }

    Optional<OrganizationRole> named(String name) {
        return find("lower(name) = lower(?1)", name).firstResultOptional();
    }

    List<OrganizationRole> oldestFirst() {
        return listAll(Sort.ascending("createdAt", "id"));
    }

    /** Makes changes to roles take turns, as each may change what admin holds. */
    void lockAll() {
        sql.lock("organization roles");
    }

    /** Keeps the role from being deleted until the transaction ends. Returns whether it is still there. */
    boolean keep(UUID id) {
        return sql.exists("SELECT FROM auth.organization_roles WHERE id = ? FOR KEY SHARE", id);
    }

    /** First waits for those who are granting it. */
    boolean lockAndFindHolder(UUID id) {
        sql.exists("SELECT FROM auth.organization_roles WHERE id = ? FOR UPDATE", id);
        return sql.exists("SELECT FROM auth.memberships WHERE role_id = ? LIMIT 1", id);
    }
}
