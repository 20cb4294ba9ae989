package dev.latchkey.signin.mfa;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.nayuki.qrcodegen.QrCode;
import java.net.URLEncoder;
import java.util.Base64;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** What an authenticator app needs, in three forms: to type, to open and to scan. */
@Schema(name = "MfaEnrolment")
public record Enrolment(
        String secret,
        String otpauthUri,
        @Schema(description = "An SVG image as a data URI.") String qrCode) {
    private static final int QUIET_ZONE = 4;
    private static final int PIXELS_PER_MODULE = 5;
    private static final int MAX_ISSUER = 40;

    public static Enrolment of(String secret, String appName, String email) {
        // A colon would end the issuer early, and the longest name in the widest script would not fit a QR code.
        String issuer = escape(appName.replace(":", "")
                .codePoints()
                .limit(MAX_ISSUER)
                .mapToObj(Character::toString)
                .collect(Collectors.joining()));
        String uri = "otpauth://totp/" + issuer + ":" + escape(email) + "?secret=" + secret + "&issuer=" + issuer;
        return new Enrolment(
                secret,
                uri,
                "data:image/svg+xml;base64," + Base64.getEncoder().encodeToString(svg(uri).getBytes(UTF_8)));
    }

    private static String escape(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }

    private static String svg(String text) {
        QrCode code = QrCode.encodeText(text, QrCode.Ecc.MEDIUM);
        StringBuilder dark = new StringBuilder();
        for (int y = 0; y < code.size; y++) {
            for (int x = 0; x < code.size; x++) {
                if (code.getModule(x, y)) {
                    dark.append("M" + (x + QUIET_ZONE) + " " + (y + QUIET_ZONE) + "h1v1h-1z");
                }
            }
        }
        int side = code.size + 2 * QUIET_ZONE;
        return """
                <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 %1$s %1$s" width="%2$s" height="%2$s" \
                shape-rendering="crispEdges"><rect width="%1$s" height="%1$s" fill="#fff"/><path d="%3$s"/></svg>\
                """.formatted(side, side * PIXELS_PER_MODULE, dark);
    }
}
