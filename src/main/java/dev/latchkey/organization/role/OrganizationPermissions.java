package dev.latchkey.organization.role;

/** The permissions that Latchkey itself asks for within an organisation. A role may carry the application's own too. */
public final class OrganizationPermissions {
    public static final String WRITE = "org:write";
    public static final String DELETE = "org:delete";
    public static final String READ_MEMBERS = "members:read";
    public static final String WRITE_MEMBERS = "members:write";
    public static final String WRITE_SSO = "sso:write";

    private OrganizationPermissions() {}
}
