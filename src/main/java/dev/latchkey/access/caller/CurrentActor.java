package dev.latchkey.access.caller;

import jakarta.enterprise.context.RequestScoped;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Holds whoever passed the route's access rule. */
@RequestScoped
public class CurrentActor {
    private @Nullable Actor actor;
    private String token = "";

    void set(Actor authenticated, String shown) {
        token = shown;
        actor = authenticated;
    }

    public Actor actor() {
        return Objects.requireNonNull(actor, "A public route has no actor");
    }

    /** On a {@code @SignedIn} or {@code @PlatformAdmin} route. */
    public Caller caller() {
        return (Caller) actor();
    }

    /** What the actor showed. */
    public String token() {
        return token;
    }
}
