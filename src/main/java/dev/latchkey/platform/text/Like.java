package dev.latchkey.platform.text;

/** SQL's LIKE patterns for what people type, in which {@code %} and {@code _} are text. */
public final class Like {
    private Like() {}

    /** An apostrophe, straight or curly, matches either. */
    public static String containing(String term) {
        return "%" + term.replaceAll("[\\\\%_]", "\\\\$0").replaceAll("['’]", "_") + "%";
    }
}
