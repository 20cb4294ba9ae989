package dev.latchkey.oauth.protocol;

/** A refusal in the standards' own terms. */
@SuppressWarnings("serial")
public final class OAuthException extends RuntimeException {
    private static final int LONGEST = 500;

    private final OAuthError error;

    public OAuthException(OAuthError error) {
        this(error, error.description());
    }

    public OAuthException(OAuthError error, String description) {
        super(description, null, false, false);
        this.error = error;
    }

    /** The problem reads on from the parameter's name: "code is required". */
    public static OAuthException invalid(String parameter, String problem) {
        return new OAuthException(OAuthError.INVALID_REQUEST, parameter + " " + problem + ".");
    }

    public OAuthError error() {
        return error;
    }

    /** Only in the characters that RFC 6749, section 5.2, allows. */
    public String description() {
        String plain = String.valueOf(getMessage()).replaceAll("[^ !#-\\[\\]-~]", "?");
        return plain.substring(0, Math.min(plain.length(), LONGEST));
    }
}
