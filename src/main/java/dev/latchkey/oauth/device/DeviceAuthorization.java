package dev.latchkey.oauth.device;

/** RFC 8628, section 3.2. */
public record DeviceAuthorization(
        String deviceCode,
        String userCode,
        String verificationUri,
        String verificationUriComplete,
        long expiresIn,
        int interval) {}
