package dev.latchkey.admin.scim;

import dev.latchkey.admin.trail.AdminAudit;
import dev.latchkey.organization.membership.Agent;
import dev.latchkey.organization.scim.store.ScimGroupView;
import dev.latchkey.organization.scim.sync.GroupMappings;
import dev.latchkey.organization.scim.sync.GroupRoleRequest;
import dev.latchkey.organization.scim.token.ScimTokenRequest;
import dev.latchkey.organization.scim.token.ScimTokenView;
import dev.latchkey.organization.scim.token.ScimTokens;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;

/** The same changes that an owner makes, each with its entry in the audit chain. */
@ApplicationScoped
@Transactional
class ScimAdministration {
    private final ScimTokens tokens;
    private final GroupMappings mappings;
    private final AdminAudit audit;

    ScimAdministration(ScimTokens tokens, GroupMappings mappings, AdminAudit audit) {
        this.tokens = tokens;
        this.mappings = mappings;
        this.audit = audit;
    }

    ScimTokenView createToken(Agent.Staff staff, UUID id, ScimTokenRequest request) {
        ScimTokenView made = tokens.create(staff, id, request);
        audit.record(
                "organization.create_scim_token",
                id,
                Map.of("token_id", made.id().toString()));
        return made;
    }

    void deleteToken(Agent.Staff staff, UUID id, UUID tokenId) {
        tokens.delete(staff, id, tokenId);
        audit.record("organization.delete_scim_token", id, Map.of("token_id", tokenId.toString()));
    }

    ScimGroupView map(Agent.Staff staff, UUID id, UUID groupId, GroupRoleRequest request) {
        ScimGroupView group = mappings.map(staff, id, groupId, request);
        audit.record(
                "organization.map_scim_group",
                id,
                Map.of("group_id", groupId.toString(), "role", Objects.requireNonNullElse(group.role(), "")));
        return group;
    }
}
