package dev.latchkey.access.device;

import java.util.UUID;

/** A device that has shown the token from an earlier sign-in of the same user. */
public record RecognisedDevice(UUID id, String token, boolean isTrusted) {

    /** Keeps the token out of logs. */
    @Override
    public String toString() {
        return "Device " + id;
    }
}
