package dev.latchkey.organization.domain;

import dev.latchkey.platform.db.StoredRow;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@Entity
@Table(schema = "auth", name = "organization_domains")
public class OrganizationDomain extends StoredRow {
    public UUID organizationId;
    public String domain;
    public String proof;
    public @Nullable Instant verifiedAt;

    DomainView view() {
        return new DomainView(
                id,
                domain,
                verifiedAt != null,
                "_latchkey." + domain,
                "latchkey-verification=" + proof,
                verifiedAt,
                createdAt);
    }
}
