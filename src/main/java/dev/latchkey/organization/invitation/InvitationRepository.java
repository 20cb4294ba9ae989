package dev.latchkey.organization.invitation;

import dev.latchkey.access.caller.Actor;
import dev.latchkey.organization.membership.Agent;
import dev.latchkey.platform.crypto.Digests;
import dev.latchkey.platform.db.Row;
import dev.latchkey.platform.db.Sql;
import dev.latchkey.platform.db.Where;
import dev.latchkey.platform.paging.Page;
import dev.latchkey.platform.paging.Pager;
import dev.latchkey.platform.paging.SearchRequest;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
class InvitationRepository {
    private static final String OPEN = """
            (SELECT i.*, o.name AS organization_name, r.name AS role, r.permissions, sender.email AS sender_email,
                    coalesce(k.expires_at > now(), true) AS has_live_key_or_none,
                    coalesce(held.permissions, '{}') AS senders_permissions
             FROM auth.invitations i
             JOIN auth.organizations o ON o.id = i.organization_id
             JOIN auth.organization_roles r ON r.id = i.role_id
             JOIN auth.users sender ON sender.id = i.sender_id
             LEFT JOIN auth.tokens k ON k.id = i.api_key_id
             LEFT JOIN auth.memberships m ON m.organization_id = i.organization_id AND m.user_id = i.sender_id
             LEFT JOIN auth.organization_roles held ON held.id = m.role_id
             WHERE i.expires_at > now()) invitation""";

    private final Sql sql;
    private final Pager pager;

    InvitationRepository(Sql sql, Pager pager) {
        this.sql = sql;
        this.pager = pager;
    }

    /** It takes the place of an earlier one to the same address. */
    UUID add(UUID organizationId, String email, UUID roleId, String token, Agent sender, Duration lifetime) {
        Actor staff = sender instanceof Agent.Staff admin ? admin.actor() : null;
        sql.update("DELETE FROM auth.invitations WHERE email = ? AND organization_id = ?", email, organizationId);
        return sql.one(
                """
                INSERT INTO auth.invitations (organization_id, email, role_id, token_hash, sender_id, by_staff, api_key_id, expires_at)
                VALUES (?, ?, ?, ?, ?, ?, ?::uuid, now() + ?::interval) RETURNING id
                """,
                row -> row.uuid("id"),
                organizationId,
                email,
                roleId,
                Digests.sha256(token),
                staff == null ? sender.doer().id() : staff.id(),
                staff != null,
                staff == null ? null : staff.apiKeyId(),
                lifetime);
    }

    /** Returns whether it was still there. */
    boolean remove(UUID id) {
        return sql.update("DELETE FROM auth.invitations WHERE id = ?", id) > 0;
    }

    /** Returns how many were open. */
    int removeAll() {
        return sql.update("DELETE FROM auth.invitations WHERE expires_at > now()");
    }

    void removeAllTo(String email) {
        sql.update("DELETE FROM auth.invitations WHERE email = ?", email);
    }

    Optional<Invitation> find(UUID id) {
        return matching(new Where().and("id = ?", id)).stream().findFirst();
    }

    Optional<Invitation> withToken(String token) {
        return matching(new Where().and("token_hash = ?", (Object) Digests.sha256(token))).stream()
                .findFirst();
    }

    Optional<Invitation> to(String email, UUID organizationId) {
        return matching(new Where().and("email = ? AND organization_id = ?", email, organizationId)).stream()
                .findFirst();
    }

    List<Invitation> to(String email) {
        return matching(new Where().and("email = ?", email));
    }

    /** In one organisation or, with null, in any. */
    List<Invitation> sentBy(UUID senderId, @Nullable UUID organizationId) {
        return matching(new Where().and("sender_id = ?", senderId).andIfGiven("organization_id = ?", organizationId));
    }

    /** Those from members that only a wildcard could still justify, so that a change to a role need not read them all. */
    List<Invitation> inDoubt() {
        return matching(new Where().and("""
                NOT by_staff AND NOT '*' = ANY (senders_permissions) AND NOT senders_permissions @> (permissions || 'members:write'::text)
                """));
    }

    Page<InvitationView> of(UUID organizationId, SearchRequest page) {
        Where where = new Where().and("organization_id = ?", organizationId);
        page.patterns().forEach(word -> where.and("email ILIKE ?", word));
        return pager.log("*", OPEN, where, page, InvitationRepository::view);
    }

    private List<Invitation> matching(Where where) {
        return sql.list(
                "SELECT * FROM " + OPEN + where.clause() + "ORDER BY created_at DESC, id DESC",
                row -> new Invitation(
                        view(row),
                        row.uuid("role_id"),
                        row.texts("permissions"),
                        row.uuid("sender_id"),
                        row.flag("by_staff"),
                        row.flag("has_live_key_or_none"),
                        row.texts("senders_permissions")),
                where.arguments());
    }

    private static InvitationView view(Row row) {
        return new InvitationView(
                row.uuid("id"),
                row.uuid("organization_id"),
                row.text("organization_name"),
                row.text("email"),
                row.text("role"),
                row.flag("by_staff") ? null : row.text("sender_email"),
                row.instant("created_at"),
                row.instant("expires_at"));
    }
}
