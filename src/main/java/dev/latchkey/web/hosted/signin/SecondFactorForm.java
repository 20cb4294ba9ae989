package dev.latchkey.web.hosted.signin;

import dev.latchkey.access.device.DeviceConfig;
import dev.latchkey.access.session.SigninResult;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.input.PostedForm;
import dev.latchkey.signin.gate.SecondFactorRequest;
import dev.latchkey.signin.gate.SecondFactorResource;
import dev.latchkey.signin.gate.SecondFactorSignin;
import dev.latchkey.web.hosted.ApiThrottle;
import dev.latchkey.web.hosted.Field;
import dev.latchkey.web.hosted.Screen;
import dev.latchkey.web.hosted.Screens;
import dev.latchkey.web.hosted.Visit;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The step that asks for a second factor, on the sign-in pages and behind a mailed link. */
@ApplicationScoped
public class SecondFactorForm {
    private final Screens screens;
    private final Visit visit;
    private final SecondFactorSignin signin;
    private final DeviceConfig devices;
    private final ApiThrottle throttle;

    SecondFactorForm(
            Screens screens, Visit visit, SecondFactorSignin signin, DeviceConfig devices, ApiThrottle throttle) {
        this.screens = screens;
        this.visit = visit;
        this.signin = signin;
        this.devices = devices;
        this.throttle = throttle;
    }

    public Screen screen(String action, String token) {
        List<Field> fields = new ArrayList<>(List.of(Field.hidden("mfa_token", token), Field.code("code")));
        if (devices.offersTrust()) {
            fields.add(Field.checkbox("trust_device"));
        }
        return withWayBack(screens.of("pages", "second-factor").form(action, fields));
    }

    public Response submit(String action, PostedForm posted, Function<SigninResult, Response> next) {
        try {
            return screen(action, "").submit(posted, entries -> {
                throttle.as(SecondFactorResource.class, "verify");
                return next.apply(
                        signin.verify(entries.as(SecondFactorRequest.class)).orThrow());
            });
        } catch (ApiException challengeIsOver) {
            return withWayBack(screens.of("hosted", "failed.signin"))
                    .failed()
                    .status(challengeIsOver.code().status())
                    .show();
        }
    }

    private Screen withWayBack(Screen screen) {
        return screens.areHosted() ? screen.link("link.back", visit.journey().at("/signin")) : screen;
    }
}
