package dev.latchkey.web.hosted;

import io.quarkus.qute.TemplateData;

/** A link, or a button that posts nothing but itself. {@code label} is a text's key, and {@code path} one of ours. */
@TemplateData
public record Action(String label, String path, boolean posts, boolean destroys) {

    public static Action link(String label, String path) {
        return new Action(label, path, false, false);
    }

    public static Action post(String label, String path) {
        return new Action(label, path, true, false);
    }

    public Action dangerous() {
        return new Action(label, path, posts, true);
    }
}
