package dev.latchkey.web.hosted.signin;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.latchkey.signin.signup.SignupRequest;
import dev.latchkey.signin.signup.SignupResource;
import dev.latchkey.web.hosted.ApiThrottle;
import dev.latchkey.web.hosted.Entries;
import dev.latchkey.web.hosted.PagesConfig;
import dev.latchkey.web.hosted.Visit;
import jakarta.enterprise.context.ApplicationScoped;

/** Reads a sign-up form as the request that the API would take. */
@ApplicationScoped
public class SignupForm {
    private final Visit visit;
    private final ApiThrottle throttle;
    private final PagesConfig config;

    SignupForm(Visit visit, ApiThrottle throttle, PagesConfig config) {
        this.visit = visit;
        this.throttle = throttle;
        this.config = config;
    }

    /** Counts the attempt. */
    public SignupRequest read(Entries entries) {
        throttle.as(SignupResource.class, "signUp");
        SignupRequest request = entries.as(SignupRequest.class, this::addLanguage);
        request.captchaToken = entries.text("captcha_token");
        request.consents = config.consents();
        return request;
    }

    /** So that mail reads as the page did. English may be no more than what we fell back on. */
    private void addLanguage(ObjectNode json) {
        if (!json.has("language") && !visit.language().equals("en")) {
            json.put("language", visit.language());
        }
    }
}
