package dev.latchkey.web.hosted;

import io.quarkus.qute.TemplateData;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An input, named as the API names it. Its label is the text {@code <page>.<name>}, or else {@code field.<name>}. */
@TemplateData
public record Field(String name, Kind kind, String autocomplete, boolean required, String value, List<Choice> choices) {

    public static Field text(String name, String autocomplete) {
        return of(name, Kind.TEXT, autocomplete);
    }

    public static Field email(String name, String autocomplete) {
        return of(name, Kind.EMAIL, autocomplete);
    }

    public static Field password(String name) {
        return of(name, Kind.PASSWORD, "current-password");
    }

    public static Field newPassword(String name) {
        return of(name, Kind.NEW_PASSWORD, "new-password");
    }

    /** Six digits. */
    public static Field digits(String name) {
        return of(name, Kind.DIGITS, "one-time-code");
    }

    /** A code that may have letters. */
    public static Field code(String name) {
        return of(name, Kind.CODE, "one-time-code");
    }

    public static Field checkbox(String name) {
        return of(name, Kind.CHECKBOX, "").optional();
    }

    public static Field hidden(String name, String value) {
        return of(name, Kind.HIDDEN, "").optional().value(value);
    }

    /** Tells a password manager which account the form's password is for. It is not sent. */
    public static Field owner(String email) {
        return of("owner", Kind.OWNER, "username").optional().value(email);
    }

    public static Field choice(String name, List<Choice> choices) {
        return new Field(name, Kind.CHOICE, "", true, "", choices);
    }

    public static Field of(String name, Kind kind, String autocomplete) {
        return new Field(name, kind, autocomplete, true, "", List.of());
    }

    public Field optional() {
        return new Field(name, kind, autocomplete, false, value, choices);
    }

    public Field value(@Nullable String text) {
        return new Field(name, kind, autocomplete, required, Objects.requireNonNullElse(text, ""), choices);
    }

    public enum Kind {
        TEXT("text"),
        /** Browsers' own check of {@code type=email} refuses some addresses that are good, and rewrites others. */
        EMAIL("text"),
        PHONE("tel"),
        DATE("date"),
        PASSWORD("password"),
        NEW_PASSWORD("password"),
        DIGITS("text"),
        CODE("text"),
        CHECKBOX("checkbox"),
        CHOICE("select"),
        IMAGE("file"),
        HIDDEN("hidden"),
        OWNER("text");

        private final String type;

        Kind(String type) {
            this.type = type;
        }

        String type() {
            return type;
        }

        boolean isPassword() {
            return this == PASSWORD || this == NEW_PASSWORD;
        }

        /** Whether a form that is shown again still holds what was typed. */
        boolean isKept() {
            return !isPassword() && this != DIGITS && this != CODE && this != OWNER;
        }

        boolean isTypedIn() {
            return this != HIDDEN && this != OWNER && this != CHECKBOX;
        }
    }

    @TemplateData
    public record Choice(String value, String label) {}
}
