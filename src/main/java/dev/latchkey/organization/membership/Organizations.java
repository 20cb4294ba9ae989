package dev.latchkey.organization.membership;

import dev.latchkey.access.caller.Caller;
import dev.latchkey.identity.role.RoleView;
import dev.latchkey.identity.user.Account;
import dev.latchkey.organization.history.Doer;
import dev.latchkey.organization.history.OrganizationAction;
import dev.latchkey.organization.history.OrganizationLog;
import dev.latchkey.organization.history.OrganizationLogEntry;
import dev.latchkey.organization.role.OrganizationPermissions;
import dev.latchkey.organization.role.OrganizationRoles;
import dev.latchkey.platform.crypto.Randomness;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.error.ErrorCode;
import dev.latchkey.platform.input.Metadata;
import dev.latchkey.platform.paging.Page;
import dev.latchkey.platform.paging.PageRequest;
import dev.latchkey.platform.paging.SearchRequest;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
public class Organizations {
    private static final int MADE_BY_ONE_USER = 100;
    private static final int SUFFIX_LENGTH = 6;

    private final OrganizationAccess access;
    private final OrganizationRepository organizations;
    private final OrganizationConfig config;
    private final OrganizationRoles roles;
    private final Members members;
    private final Roster roster;
    private final OrganizationLog log;
    private final Randomness randomness;

    Organizations(
            OrganizationAccess access,
            OrganizationRepository organizations,
            OrganizationConfig config,
            OrganizationRoles roles,
            Members members,
            Roster roster,
            OrganizationLog log,
            Randomness randomness) {
        this.access = access;
        this.organizations = organizations;
        this.config = config;
        this.roles = roles;
        this.members = members;
        this.roster = roster;
        this.log = log;
        this.randomness = randomness;
    }

    public Page<OrganizationView> ofUser(UUID userId, SearchRequest page) {
        return organizations.ofUser(userId, page);
    }

    /** For staff. */
    public Page<OrganizationView> all(SearchRequest page, @Nullable Boolean hasOwner) {
        return organizations.all(page, hasOwner);
    }

    public OrganizationView get(Agent agent, UUID id) {
        return organizations.get(id, access.of(agent, id).role());
    }

    public Page<OrganizationLogEntry> logOf(Agent agent, UUID id, SearchRequest page) {
        access.of(agent, id).require(OrganizationPermissions.WRITE);
        return log.of(id, page);
    }

    public Page<RoleView> rolesOf(Agent agent, UUID id, PageRequest page) {
        access.of(agent, id);
        return roles.list(page);
    }

    /** The caller becomes its owner. */
    @Transactional
    public OrganizationView create(Caller caller, NewOrganization fields) {
        if (!config.letsCreate(caller)) {
            throw new ApiException(ErrorCode.FORBIDDEN, "Only an administrator can create an organisation here.");
        }
        Account owner = members.lockLive(caller.id());
        if (!caller.holds(Agent.Staff.PERMISSION) && organizations.countMadeBy(owner.id()) >= MADE_BY_ONE_USER) {
            throw new ApiException(
                    ErrorCode.CONFLICT,
                    "You have created " + MADE_BY_ONE_USER + " organisations, which is the most. Delete one first.");
        }
        return organizations.get(create(Doer.of(owner), owner, fields), OrganizationRoles.OWNER);
    }

    /** Without an owner, staff go on to invite one. */
    @Transactional
    public OrganizationView createFor(@Nullable UUID ownerId, NewOrganization fields) {
        return organizations.get(create(Doer.STAFF, ownerId == null ? null : members.lockLive(ownerId), fields), null);
    }

    @Transactional
    public OrganizationView update(Agent agent, UUID id, OrganizationFields fields) {
        Standing standing = access.lock(agent, id).require(OrganizationPermissions.WRITE);
        OrganizationView before = organizations.get(id, null);
        String name = fields.has("name") ? nameIn(fields) : before.name();
        String slug = fields.slug == null ? before.slug() : Slugs.given(fields.slug);
        if (!slug.equals(before.slug()) && organizations.isSlugTaken(slug)) {
            throw slugTaken();
        }
        organizations.change(
                id,
                name,
                slug,
                fields.has("metadata") ? Metadata.stored("metadata", fields.metadata) : before.metadata());
        String given = Stream.of("name", "slug", "metadata").filter(fields::has).collect(Collectors.joining(","));
        log.record(
                id,
                OrganizationAction.ORGANIZATION_UPDATED,
                agent.doer(),
                Map.of("name", name, "slug", slug, "fields", given));
        return organizations.get(id, standing.role());
    }

    /** There is one event for it, and none for each member. It may be slow: see {@link Patience}. */
    @Transactional
    public void delete(Agent agent, UUID id) {
        access.lock(agent, id).require(OrganizationPermissions.DELETE);
        OrganizationView gone = organizations.get(id, null);
        log.record(
                id,
                OrganizationAction.ORGANIZATION_DELETED,
                agent.doer(),
                Map.of("name", gone.name(), "slug", gone.slug()));
        organizations.remove(id);
    }

    private UUID create(Doer by, @Nullable Account owner, NewOrganization fields) {
        String name = nameIn(fields);
        String metadata = Metadata.stored("metadata", fields.metadata);
        String slug = fields.slug == null ? Slugs.of(name) : Slugs.given(fields.slug);
        Optional<UUID> added = organizations.add(name, slug, metadata, by.id());
        if (added.isEmpty() && fields.slug == null) {
            slug += "-" + randomness.text("bcdfghjkmnpqrstvwxz23456789", SUFFIX_LENGTH);
            added = organizations.add(name, slug, metadata, by.id());
        }
        UUID id = added.orElseThrow(Organizations::slugTaken);
        log.record(id, OrganizationAction.ORGANIZATION_CREATED, by, Map.of("name", name, "slug", slug));
        if (owner != null) {
            roster.add(id, owner, roles.keep(OrganizationRoles.OWNER), by);
        }
        return id;
    }

    private static String nameIn(OrganizationFields fields) {
        if (fields.name == null) {
            throw ApiException.invalid("name", "is required");
        }
        return fields.name;
    }

    private static ApiException slugTaken() {
        return new ApiException(ErrorCode.CONFLICT, "Another organisation has this slug.");
    }
}
