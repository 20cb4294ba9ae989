package dev.latchkey.access.device;

import dev.latchkey.identity.password.Guesses;
import dev.latchkey.identity.user.Account;
import dev.latchkey.identity.user.UserEvent;
import dev.latchkey.platform.crypto.Randomness;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Gives each device a token at sign-in, by which its wrong passwords are later counted apart from a stranger's. */
@ApplicationScoped
public class DeviceTokens {
    private static final int KEPT = 30;

    private final DeviceTokenRepository tokens;
    private final DeviceCookie cookie;
    private final Randomness randomness;

    DeviceTokens(DeviceTokenRepository tokens, DeviceCookie cookie, Randomness randomness) {
        this.tokens = tokens;
        this.cookie = cookie;
        this.randomness = randomness;
    }

    /** By the request's field or, without one, by its cookie. */
    public Optional<RecognisedDevice> recognise(UUID userId, DeviceFields given) {
        List<String> shown = given.deviceToken == null ? cookie.tokens() : List.of(given.deviceToken);
        return shown.stream()
                .flatMap(token -> tokens.find(userId, token).stream())
                .findFirst();
    }

    public Guesses guessesOf(RecognisedDevice device) {
        return new DeviceGuesses(tokens, device.id());
    }

    public void liftLockouts(UUID userId) {
        tokens.forgetFailures(userId, null);
    }

    /** Whoever knew the old credentials must not keep guesses of their own at the new ones. */
    public void forgetAllBut(UUID userId, @Nullable UUID sparedSession) {
        tokens.forgetAllBut(userId, sparedSession);
    }

    /** Returns the token that the device has, or a new one. A client never chooses it. */
    public String noteSignin(UUID userId, DeviceFields given, UUID sessionId, Device device) {
        Optional<RecognisedDevice> known = recognise(userId, given);
        if (known.isPresent()) {
            tokens.touch(known.get().id(), sessionId, device);
            return known.get().token();
        }
        String token = randomness.token();
        tokens.add(userId, token, sessionId, device, KEPT);
        return token;
    }

    void onUserEvent(@Observes UserEvent event) {
        if (event.kind().shutsOut()) {
            tokens.forgetAllBut(event.userId(), null);
        }
    }

    private record DeviceGuesses(DeviceTokenRepository tokens, UUID id) implements Guesses {

        @Override
        public boolean areUsedUp(Account account) {
            return tokens.isLocked(id);
        }

        @Override
        public boolean countWrong(UUID userId) {
            return tokens.countFailure(id, LIMIT, LOCKOUT);
        }

        @Override
        public void lift(UUID userId) {
            tokens.forgetFailures(userId, id);
        }
    }
}
