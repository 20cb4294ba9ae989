package dev.latchkey.organization.domain;

import dev.latchkey.identity.user.Account;
import dev.latchkey.platform.text.Domains;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.UUID;

/** For whom an organisation's provider and directory speak. Its admin can make them say anything, so this is the limit. */
@ApplicationScoped
public class Jurisdiction {
    private final DomainRepository domains;

    Jurisdiction(DomainRepository domains) {
        this.domains = domains;
    }

    /** The address is in its stored spelling. */
    public boolean coversAddress(UUID organizationId, String email) {
        return domains.holderOf(Domains.of(email))
                .filter(organizationId::equals)
                .isPresent();
    }

    public boolean covers(UUID organizationId, Account account) {
        return coversAddress(organizationId, account.email()) && !isBeyondAny(account);
    }

    /** What the role {@code user} gives to everyone who signs up sets nobody apart. */
    public boolean isBeyondAny(Account account) {
        return account.isPlatformAdmin()
                || (!account.permissions().isEmpty()
                        && !domains.everyonesPermissions().containsAll(account.permissions()));
    }

    public List<String> domainsOf(UUID organizationId) {
        return domains.verifiedOf(organizationId);
    }
}
