package dev.latchkey.platform.input;

import java.util.HashSet;
import java.util.Set;

/** A request in which an absent field and a null one mean different things. */
public abstract class PartialRequest {
    private final Set<String> given = new HashSet<>();

    void recordGiven(String field) {
        given.add(field);
    }

    /** Whether the body had this field, by its JSON name, even as null. */
    public boolean has(String field) {
        return given.contains(field);
    }

    public boolean hasOnly(String field) {
        return given.equals(Set.of(field));
    }
}
