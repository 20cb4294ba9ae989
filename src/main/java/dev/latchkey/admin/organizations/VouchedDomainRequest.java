package dev.latchkey.admin.organizations;

import dev.latchkey.organization.domain.DomainRequest;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(name = "AdminDomainRequest")
public class VouchedDomainRequest extends DomainRequest {
    @Schema(description = "Takes your word for it, in place of a TXT record.")
    public boolean verified;
}
