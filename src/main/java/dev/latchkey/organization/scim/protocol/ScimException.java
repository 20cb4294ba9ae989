package dev.latchkey.organization.scim.protocol;

/** A refusal that has one of SCIM's own keywords (RFC 7644, section 3.12). */
@SuppressWarnings("serial")
public final class ScimException extends RuntimeException {
    private final int status;
    private final String keyword;

    private ScimException(int status, String keyword, String detail) {
        super(detail, null, false, false);
        this.status = status;
        this.keyword = keyword;
    }

    public static ScimException invalidFilter(String detail) {
        return new ScimException(400, "invalidFilter", detail);
    }

    public static ScimException invalidPath(String detail) {
        return new ScimException(400, "invalidPath", detail);
    }

    public static ScimException invalidSyntax(String detail) {
        return new ScimException(400, "invalidSyntax", detail);
    }

    public static ScimException invalidValue(String detail) {
        return new ScimException(400, "invalidValue", detail);
    }

    public static ScimException uniqueness(String detail) {
        return new ScimException(409, "uniqueness", detail);
    }

    static ScimException noTarget(String detail) {
        return new ScimException(400, "noTarget", detail);
    }

    static ScimException mutability(String detail) {
        return new ScimException(400, "mutability", detail);
    }

    public int status() {
        return status;
    }

    public String keyword() {
        return keyword;
    }
}
