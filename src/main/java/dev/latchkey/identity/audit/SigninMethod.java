package dev.latchkey.identity.audit;

/** A way in, with the name that it has in a token's {@code amr} claim (RFC 8176). */
public enum SigninMethod {
    PASSWORD("pwd"),
    EMAIL_VERIFICATION("email"),
    MAGIC_LINK("email"),
    PASSKEY("hwk"),
    SOCIAL("fed"),
    SSO("fed");

    private final String amr;

    SigninMethod(String amr) {
        this.amr = amr;
    }

    public String amr() {
        return amr;
    }
}
