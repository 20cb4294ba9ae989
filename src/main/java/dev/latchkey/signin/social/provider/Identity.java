package dev.latchkey.signin.social.provider;

import dev.latchkey.identity.user.User;
import dev.latchkey.platform.text.TextFormat;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Who someone is at a provider. The subject names them; the email may change or be missing. */
public record Identity(
        ProviderName provider,
        String subject,
        @Nullable String email,
        EmailTrust trust,
        Details details,
        ProviderTokens tokens) {
    private static final Pattern SUBJECT = Pattern.compile("[^\\p{Cc}\\p{Cs}]{1,255}");

    public Identity {
        if (subject.isBlank() || !SUBJECT.matcher(subject).matches()) {
            throw provider.refusal();
        }
        email = email == null ? null : TextFormat.EMAIL.clean(email).orElse(null);
    }

    /** Fills the names that the provider left out. Apple gives them to the app alone, and only once. */
    public Identity orNamed(Details given) {
        boolean isNamed = details.fullName != null || details.firstName != null || details.lastName != null;
        return isNamed
                ? this
                : new Identity(
                        provider,
                        subject,
                        email,
                        trust,
                        new Details(given.fullName, given.firstName, given.lastName, details.pictureUrl),
                        tokens);
    }

    public enum EmailTrust {
        /** The user typed it, for all we know. */
        UNVERIFIED,
        /** It was theirs once. Enough for a new account, and not for someone's existing one. */
        VERIFIED_ONCE,
        /** The provider answers for it being theirs. */
        VOUCHED
    }

    /** What a new account's profile starts with. A value that we could not store is dropped. */
    public record Details(
            @Nullable String fullName,
            @Nullable String firstName,
            @Nullable String lastName,
            @Nullable String pictureUrl) {
        public static final Details NONE = new Details(null, null, null, null);

        public Details {
            fullName = name(fullName);
            firstName = name(firstName);
            lastName = name(lastName);
            pictureUrl = pictureUrl != null && pictureUrl.matches("https://[!#-;=?-~]{1,2000}") ? pictureUrl : null;
        }

        public void applyTo(User user) {
            user.fullName = fullName;
            user.firstName = firstName;
            user.lastName = lastName;
            user.avatarUrl = pictureUrl;
        }

        private static @Nullable String name(@Nullable String text) {
            return text == null ? null : TextFormat.NAME.clean(text).orElse(null);
        }
    }
}
