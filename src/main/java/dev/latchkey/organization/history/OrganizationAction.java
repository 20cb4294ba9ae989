package dev.latchkey.organization.history;

import java.util.Locale;

/** What can happen in an organisation. The log and webhooks write {@code MEMBER_ADDED} as {@code member.added}. */
public enum OrganizationAction {
    ORGANIZATION_CREATED,
    ORGANIZATION_UPDATED,
    ORGANIZATION_DELETED,
    MEMBER_ADDED,
    MEMBER_UPDATED,
    MEMBER_REMOVED,
    INVITATION_CREATED,
    INVITATION_ACCEPTED,
    INVITATION_DECLINED,
    INVITATION_REVOKED,
    DOMAIN_ADDED,
    DOMAIN_VERIFIED,
    DOMAIN_REMOVED,
    SSO_UPDATED,
    SSO_DELETED,
    SCIM_TOKEN_CREATED,
    SCIM_TOKEN_DELETED,
    SCIM_GROUP_MAPPED;

    String text() {
        return name().toLowerCase(Locale.ROOT).replaceFirst("_", ".");
    }
}
