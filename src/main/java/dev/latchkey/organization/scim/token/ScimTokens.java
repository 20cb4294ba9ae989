package dev.latchkey.organization.scim.token;

import dev.latchkey.access.throttle.Throttle;
import dev.latchkey.organization.history.OrganizationAction;
import dev.latchkey.organization.history.OrganizationEvent;
import dev.latchkey.organization.history.OrganizationLog;
import dev.latchkey.organization.membership.Agent;
import dev.latchkey.organization.membership.OrganizationAccess;
import dev.latchkey.organization.membership.Standing;
import dev.latchkey.organization.role.OrganizationPermissions;
import dev.latchkey.platform.crypto.Randomness;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.error.ErrorCode;
import dev.latchkey.platform.paging.Page;
import dev.latchkey.platform.paging.PageRequest;
import dev.latchkey.platform.settings.SiteConfig;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;

/** A token is the organisation's, and outlives its maker: a directory must go on when whoever set it up has left. */
@ApplicationScoped
public class ScimTokens {
    /** Where a directory sends its token, below {@code PUBLIC_URL}. */
    public static final String ROOT = "/scim/v2";

    private static final String PREFIX = "lk_scim_";
    private static final int MOST = 20;

    private final OrganizationAccess access;
    private final ScimTokenRepository tokens;
    private final OrganizationLog log;
    private final Randomness randomness;
    private final Throttle throttle;

    ScimTokens(
            OrganizationAccess access,
            ScimTokenRepository tokens,
            OrganizationLog log,
            Randomness randomness,
            Throttle throttle) {
        this.access = access;
        this.tokens = tokens;
        this.log = log;
        this.randomness = randomness;
        this.throttle = throttle;
    }

    public static String addressAt(SiteConfig site) {
        return site.publicUrl() + ROOT;
    }

    public Page<ScimTokenView> list(Agent agent, UUID organizationId, PageRequest page) {
        access.of(agent, organizationId).require(OrganizationPermissions.WRITE_SSO);
        return tokens.of(organizationId, page);
    }

    @Transactional
    public ScimTokenView create(Agent agent, UUID organizationId, ScimTokenRequest request) {
        Standing maker = access.lock(agent, organizationId).require(OrganizationPermissions.WRITE_SSO);
        if (tokens.count(organizationId) >= MOST) {
            throw new ApiException(
                    ErrorCode.CONFLICT, "An organisation may have " + MOST + " SCIM tokens. Delete one first.");
        }
        String secret = PREFIX + randomness.token();
        ScimTokenView made =
                tokens.add(organizationId, Objects.requireNonNullElse(request.name(), "SCIM"), secret, maker);
        record(organizationId, OrganizationAction.SCIM_TOKEN_CREATED, agent, made);
        return made.showing(secret);
    }

    /** Whoever may make a token may delete any, so that a leaked one need not wait for an owner. */
    @Transactional
    public void delete(Agent agent, UUID organizationId, UUID id) {
        access.lock(agent, organizationId).require(OrganizationPermissions.WRITE_SSO);
        ScimTokenView gone = tokens.remove(organizationId, id).orElseThrow(() -> ApiException.notFound("SCIM token"));
        record(organizationId, OrganizationAction.SCIM_TOKEN_DELETED, agent, gone);
    }

    /** Only wrong tokens are counted, and never against a right one: many customers' directories share one address. */
    public Directory authenticate(String token) {
        Optional<Directory> directory = token.startsWith(PREFIX) ? tokens.use(token) : Optional.empty();
        if (directory.isEmpty()) {
            throttle.generously("wrong SCIM token");
            throw new ApiException(
                    ErrorCode.UNAUTHORIZED, "Send one of the organisation's SCIM tokens as a bearer token.");
        }
        return directory.get();
    }

    private void record(UUID organizationId, OrganizationAction action, Agent agent, ScimTokenView token) {
        log.record(new OrganizationEvent(
                organizationId,
                action,
                agent.doer(),
                null,
                null,
                Map.of("token_id", token.id().toString(), "name", token.name())));
    }
}
