package dev.latchkey.signin.recovery;

import dev.latchkey.access.device.DeviceFields;
import dev.latchkey.access.session.SigninResult;
import dev.latchkey.identity.audit.SigninMethod;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.error.Outcome;
import dev.latchkey.signin.gate.PasswordSignin;
import dev.latchkey.signin.gate.SigninGate;
import jakarta.enterprise.context.ApplicationScoped;

/** Lets someone who proves that a deactivated account is theirs back in. */
@ApplicationScoped
public class Reactivation {
    private final PasswordSignin passwords;
    private final MagicLinks links;
    private final SigninGate gate;

    Reactivation(PasswordSignin passwords, MagicLinks links, SigninGate gate) {
        this.passwords = passwords;
        this.links = links;
        this.gate = gate;
    }

    public Outcome<SigninResult> byLink(String token, DeviceFields device) {
        return links.withSpentLink(token, userId -> gate.readmit(userId, SigninMethod.MAGIC_LINK, device));
    }

    public Outcome<SigninResult> byCode(String email, String code, DeviceFields device) {
        return links.withSpentCode(email, code, userId -> gate.readmit(userId, SigninMethod.MAGIC_LINK, device));
    }

    public Outcome<SigninResult> reactivate(ReactivateRequest request) {
        if (request.token != null) {
            return byLink(request.token, request);
        }
        if (request.email != null && request.code != null) {
            return byCode(request.email, request.code, request);
        }
        if (request.email == null || request.password == null) {
            throw ApiException.invalid(
                    request.email == null ? "email" : "password", "is required, unless you give token");
        }
        return passwords.withRightPassword(
                request.email,
                request.password,
                request,
                userId -> gate.readmit(userId, SigninMethod.PASSWORD, request));
    }
}
