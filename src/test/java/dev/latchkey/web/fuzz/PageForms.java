package dev.latchkey.web.fuzz;

import dev.latchkey.support.Links;
import dev.latchkey.support.Person;
import dev.latchkey.support.Reply;
import dev.latchkey.web.hosted.Surfer;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Reads a form's fields from its page, so that a new field is spoiled like the rest. */
final class PageForms {
    private static final Pattern CONTROL = Pattern.compile("(?s)<input[^>]*>|<select.*?</select>|<button[^>]*>");

    private PageForms() {}

    /** Each field has the page's value, or one that suits its name. Any other is null. */
    static Map<String, String> filledIn(Reply page, String action) {
        String form = first(
                        "(?s)(<form[^>]* action=\"" + Pattern.quote(action) + "(?:\\?[^\"]*)?\".*?</form>)",
                        page.body())
                .orElseThrow(() -> new AssertionError("No form for " + action + " is in the reply " + page.status()
                        + " to " + page.response().uri() + ". Give the route a sample."));
        Map<String, String> fields = new LinkedHashMap<>();
        CONTROL.matcher(form)
                .results()
                .map(MatchResult::group)
                .forEach(control -> first(" name=\"([^\"]+)\"", control)
                        .ifPresent(name -> fields.putIfAbsent(name, valueOf(name, control))));
        return fields;
    }

    private static String valueOf(String name, String control) {
        if (name.equals("role")) {
            return "member";
        }
        return first(" value=\"([^\"]+)\" selected", control)
                .or(() -> first(" value=\"([^\"]+)\"", control))
                .map(Surfer::unescape)
                .orElseGet(() -> suiting(name));
    }

    private static String suiting(String name) {
        return switch (name) {
            case "email", "new_email" -> Person.uniqueName() + "@example.com";
            case "password", "current_password" -> Person.PASSWORD;
            case "new_password" -> Links.NEW_PASSWORD;
            case "name", "username", "client_id", "client_secret" -> Person.uniqueName();
            case "full_name", "profile.full_name" -> "Ada Lovelace";
            case "domain" -> Person.uniqueName() + ".test";
            default -> null;
        };
    }

    private static Optional<String> first(String pattern, String text) {
        return Pattern.compile(pattern).matcher(text).results().findFirst().map(found -> found.group(1));
    }
}
