package dev.latchkey.web.hosted.signin;

import dev.latchkey.access.captcha.MailRequest;
import dev.latchkey.platform.input.PostedForm;
import dev.latchkey.web.hosted.Field;
import dev.latchkey.web.hosted.Journey;
import dev.latchkey.web.hosted.Screen;
import dev.latchkey.web.hosted.Screens;
import dev.latchkey.web.hosted.Visit;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.function.Consumer;

/** The forms that ask for an address, and mail it something. Each answers alike whether or not it has an account. */
@ApplicationScoped
class MailForms {
    private final Screens screens;
    private final Visit visit;

    MailForms(Screens screens, Visit visit) {
        this.screens = screens;
        this.visit = visit;
    }

    Screen screen(String name, String path) {
        Journey journey = visit.journey();
        return screens.of("signin", name)
                .form(journey.at(path), Field.email("email", "username").value(journey.loginHint()))
                .captcha()
                .link("link.back", journey.at("/signin"));
    }

    Response submit(Screen screen, InputStream body, Consumer<MailRequest> send, String nextPath) {
        return screen.submit(PostedForm.read(body), entries -> {
            MailRequest request =
                    entries.as(MailRequest.class, json -> json.put("captcha_token", entries.text("captcha_token")));
            send.accept(request);
            visit.pauseJourney();
            return screens.redirect(visit.journey().of(request.email()).at(nextPath));
        });
    }
}
