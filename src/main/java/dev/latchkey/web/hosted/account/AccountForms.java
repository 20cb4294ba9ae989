package dev.latchkey.web.hosted.account;

import dev.latchkey.access.caller.Caller;
import dev.latchkey.access.caller.Confirmation;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.error.ErrorCode;
import dev.latchkey.platform.input.PostedForm;
import dev.latchkey.web.hosted.Field;
import dev.latchkey.web.hosted.Journey;
import dev.latchkey.web.hosted.Screen;
import dev.latchkey.web.hosted.Screens;
import dev.latchkey.web.hosted.Visitors;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** What the account's sections, and the pages behind their buttons, have in common. */
@ApplicationScoped
public class AccountForms {
    private final Screens screens;
    private final Visitors visitors;
    private final Confirmation confirmation;

    AccountForms(Screens screens, Visitors visitors, Confirmation confirmation) {
        this.screens = screens;
        this.visitors = visitors;
        this.confirmation = confirmation;
    }

    Caller caller() {
        return visitors.require();
    }

    Screen section(String name) {
        return screens.of("account", name);
    }

    Screen page(String name) {
        return section(name).link("account.back", Journey.ACCOUNT);
    }

    /**
     * These fields, and then the password. Someone who has none is sent to sign in again now, if their sign-in is too
     * old to confirm anything, and not after they have filled in the form.
     */
    List<Field> confirming(Caller caller, String passwordField, Field... others) {
        List<Field> fields = new ArrayList<>(List.of(others));
        fields.add(Field.owner(caller.account().email()));
        if (caller.account().passwordHash() == null) {
            confirmation.require(caller, passwordField, null);
        } else {
            fields.add(Field.password(passwordField));
        }
        return fields;
    }

    /** A page that asks for nothing but confirmation. */
    Screen confirmation(Caller caller, String name, String path) {
        return page(name).form(path, confirming(caller, "password"));
    }

    Response onceConfirmed(Caller caller, Screen screen, InputStream body, Supplier<Response> work) {
        return screen.submit(PostedForm.read(body), entries -> {
            confirmation.require(caller, "password", entries.text("password"));
            return work.get();
        });
    }

    Response removing(Runnable removal, String what) {
        unlessGone(removal);
        return done(what);
    }

    /** What a second click, or another tab, has removed already is as good as removed. */
    public static void unlessGone(Runnable removal) {
        try {
            removal.run();
        } catch (ApiException refusal) {
            if (refusal.code() != ErrorCode.NOT_FOUND) {
                throw refusal;
            }
        }
    }

    /** Back to the account, which then shows the text {@code saved.<what>}. */
    Response done(String what) {
        return goTo(Journey.ACCOUNT + "?done=" + what);
    }

    Response goTo(String path) {
        return screens.redirect(path);
    }
}
