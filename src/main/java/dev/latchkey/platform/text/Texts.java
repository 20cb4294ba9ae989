package dev.latchkey.platform.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The words of mails and pages, from {@code texts/<bundle>_<language>.properties} and the operator's {@link OwnTexts}. A
 * text may hold placeholders such as <code>{app}</code>.
 */
public final class Texts {

    /** Those that are built in. */
    public static final List<String> LANGUAGES = List.of("en", "de", "es", "fr", "pt", "vi");

    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w+)}");
    private static final Map<String, Properties> BUNDLES = new ConcurrentHashMap<>();
    private static volatile OwnTexts own = OwnTexts.NONE;

    private final Properties words;
    private final Map<String, String> values;

    public Texts(String bundle, String language, Map<String, String> values) {
        this.words = BUNDLES.computeIfAbsent(bundle + "_" + language, name -> merged(bundle, language));
        this.values = values;
    }

    /** Called once, at the start. */
    public static void use(OwnTexts texts) {
        own = texts;
        BUNDLES.clear();
    }

    /** The language that we write in for someone with this BCP 47 tag. */
    public static String languageFor(@Nullable String tag) {
        return Optional.ofNullable(tag).flatMap(Texts::offered).orElse("en");
    }

    /** The nearest language that we have to a BCP 47 tag, if any. */
    public static Optional<String> offered(String tag) {
        return withWiderTags(Locale.forLanguageTag(tag.replace('_', '-')).toLanguageTag()).stream()
                .filter(language -> LANGUAGES.contains(language) || own.hasLanguage(language))
                .findFirst();
    }

    public String get(String key) {
        return find(key).orElseThrow(() -> new IllegalArgumentException("No text is named " + key));
    }

    public Optional<String> find(String key) {
        return Optional.ofNullable(words.getProperty(key))
                .map(text -> PLACEHOLDER
                        .matcher(text)
                        .replaceAll(name -> Matcher.quoteReplacement(
                                Objects.requireNonNull(values.get(name.group(1)), name.group()))));
    }

    /** Empty if there is no such file. */
    static Properties builtIn(String bundle, String language) {
        Properties words = new Properties();
        try (InputStream file = Texts.class.getResourceAsStream("/texts/" + bundle + "_" + language + ".properties")) {
            if (file != null) {
                words.load(new InputStreamReader(file, UTF_8));
            }
            return words;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** English stands in for what a language lacks, and in each language the operator's text wins. */
    private static Properties merged(String bundle, String language) {
        List<String> widestFirst = new ArrayList<>(withWiderTags(language));
        widestFirst.add("en");
        Collections.reverse(widestFirst);
        Properties words = new Properties();
        for (String each : widestFirst.stream().distinct().toList()) {
            words.putAll(builtIn(bundle, each));
            words.putAll(own.of(bundle, each));
        }
        return words;
    }

    /** For {@code pt-BR}, that and {@code pt}. */
    private static List<String> withWiderTags(String tag) {
        return Stream.iterate(
                        tag, each -> !each.isEmpty(), each -> each.substring(0, Math.max(0, each.lastIndexOf('-'))))
                .toList();
    }
}
