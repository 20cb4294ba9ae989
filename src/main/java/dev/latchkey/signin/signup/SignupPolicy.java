package dev.latchkey.signin.signup;

import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.error.ErrorCode;
import dev.latchkey.platform.settings.Settings;
import dev.latchkey.platform.settings.SettingsGroup;
import dev.latchkey.platform.text.Domains;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;

/** Who may make an account for themselves. No domains means any. */
@Singleton
public record SignupPolicy(boolean isOpen, List<String> domains) implements SettingsGroup {

    @Inject
    SignupPolicy(Settings settings) {
        this(settings.flag("SIGNUP_ENABLED", true), settings.list("SIGNUP_DOMAINS", SignupPolicy::domain));
    }

    /** The address is in its stored spelling. */
    public void requireOpenTo(String email) {
        if (!isOpen) {
            throw new ApiException(ErrorCode.SIGNUP_CLOSED);
        }
        if (!domains.isEmpty() && !domains.contains(Domains.of(email))) {
            throw new ApiException(ErrorCode.SIGNUP_CLOSED, "Sign-up is closed to addresses at this domain.");
        }
    }

    private static String domain(String text) {
        return Domains.ofMail(text)
                .orElseThrow(() -> new IllegalArgumentException("must list whole domains such as example.com"));
    }
}
