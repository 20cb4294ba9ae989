package dev.latchkey.web.hosted;

import dev.latchkey.identity.user.Account;
import dev.latchkey.platform.text.Texts;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A page's texts in one language. What its own bundle lacks is looked for in those that all pages share. */
public final class Words {

    private final String language;
    private final List<Texts> bundles;

    Words(String bundle, String language, Map<String, String> values) {
        this.language = language;
        this.bundles = Stream.of(bundle, "hosted", "pages")
                .distinct()
                .map(name -> new Texts(name, language, values))
                .toList();
    }

    public String language() {
        return language;
    }

    public String text(String key) {
        return find(key).orElseThrow(() -> new IllegalArgumentException("No text is named " + key));
    }

    /** The first of these keys that has a text. */
    public Optional<String> find(String... keys) {
        return Arrays.stream(keys)
                .flatMap(key -> bundles.stream().flatMap(texts -> texts.find(key).stream()))
                .findFirst();
    }

    /** In digits, which read alike in every language and need no locale's data in the binary. */
    public String date(Instant time) {
        return time.atOffset(ZoneOffset.UTC).toLocalDate().toString();
    }

    /** In the zone of the reader's profile, or else in UTC. */
    public String time(Instant time, Account reader) {
        String zone = reader.profile().timezone();
        return DateTimeFormatter.ofPattern(zone == null ? "uuuu-MM-dd HH:mm 'UTC'" : "uuuu-MM-dd HH:mm", Locale.ROOT)
                .format(time.atZone(zone == null ? ZoneOffset.UTC : ZoneId.of(zone)));
    }
}
