package dev.latchkey.organization.domain;

import dev.latchkey.platform.db.Sql;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.paging.EntityRepository;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

@ApplicationScoped
class DomainRepository extends EntityRepository<OrganizationDomain> {
    private final Sql sql;

    DomainRepository(Sql sql) {
        this.sql = sql;
    }

    OrganizationDomain get(UUID organizationId, UUID id) {
        return find("organizationId = ?1 AND id = ?2", organizationId, id)
                .firstResultOptional()
                .orElseThrow(() -> ApiException.notFound("domain"));
    }

    List<OrganizationDomain> of(UUID organizationId) {
        return list("organizationId = ?1", newestFirst(), organizationId);
    }

    Optional<UUID> holderOf(String domain) {
        return sql.first(
                "SELECT organization_id FROM auth.organization_domains WHERE domain = ? AND verified_at IS NOT NULL",
                row -> row.uuid("organization_id"),
                domain);
    }

    List<String> verifiedOf(UUID organizationId) {
        return sql.list(
                "SELECT domain FROM auth.organization_domains WHERE organization_id = ? AND verified_at IS NOT NULL",
                row -> row.text("domain"),
                organizationId);
    }

    List<String> everyonesPermissions() {
        return sql.one(
                "SELECT permissions FROM auth.roles WHERE is_built_in AND name::text = 'user'",
                row -> row.texts("permissions"));
    }
}
