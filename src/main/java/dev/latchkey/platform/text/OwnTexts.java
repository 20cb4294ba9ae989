package dev.latchkey.platform.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The texts that an operator gives in place of ours, or in a language that we lack: by language, bundle and key. */
public record OwnTexts(Map<String, Map<String, Map<String, String>>> byLanguage) {

    public static final OwnTexts NONE = new OwnTexts(Map.of());

    private static final Pattern FILE_NAME =
            Pattern.compile("(?i)([a-z][a-z-]*)_([a-z]{2,3}(?:[-_][a-z0-9]{2,8})*)\\.properties");
    private static final Pattern BRACED = Pattern.compile("\\{[^{}]*}");

    /** Reads a directory, and tells all that is wrong in it. */
    public static OwnTexts read(Path directory, Consumer<String> problems) {
        OwnTexts texts = new OwnTexts(new HashMap<>());
        try (Stream<Path> files = Files.list(directory)) {
            // Hidden entries are those of editors, and of a mounted ConfigMap.
            files.filter(file -> !file.getFileName().toString().matches("(?i)\\..*|.*\\.md"))
                    .sorted()
                    .forEach(file ->
                            texts.add(file, problem -> problems.accept("has " + file.getFileName() + ", " + problem)));
        } catch (IOException e) {
            problems.accept("must be a directory that can be read");
        }
        return texts;
    }

    boolean hasLanguage(String language) {
        return byLanguage.containsKey(language);
    }

    Map<String, String> of(String bundle, String language) {
        return byLanguage.getOrDefault(language, Map.of()).getOrDefault(bundle, Map.of());
    }

    private void add(Path file, Consumer<String> problems) {
        Matcher name = FILE_NAME.matcher(file.getFileName().toString());
        if (!name.matches()) {
            problems.accept("which is not named like signup_en.properties");
            return;
        }
        String bundle = name.group(1).toLowerCase(Locale.ROOT);
        Properties english = Texts.builtIn(bundle, "en");
        if (english.isEmpty()) {
            problems.accept("and there are no texts named " + bundle);
            return;
        }
        Map<String, String> words = byLanguage
                .computeIfAbsent(
                        Locale.forLanguageTag(name.group(2).replace('_', '-')).toLanguageTag(), tag -> new HashMap<>())
                .computeIfAbsent(bundle, each -> new HashMap<>());
        Properties given = load(file, problems);
        for (String key : given.stringPropertyNames()) {
            words.put(key, given.getProperty(key).strip());
            check(key, given.getProperty(key), english, problems);
        }
    }

    private static void check(String key, String text, Properties english, Consumer<String> problems) {
        if (!english.containsKey(key)) {
            problems.accept("with the unknown key " + key);
            return;
        }
        Set<String> allowed = allowedIn(key, english);
        placeholders(text)
                .filter(placeholder -> !allowed.contains(placeholder))
                .forEach(placeholder -> problems.accept("where " + key + " has the unknown placeholder " + placeholder
                        + "; it can have " + String.join(", ", allowed)));
        if (text.isBlank()) {
            problems.accept("where " + key + " is empty; leave the line out to keep our text");
        } else if (english.getProperty(key).contains("{code}") && !text.contains("{code}")) {
            problems.accept("where " + key + " must hold {code}");
        }
    }

    /** Those of our own text. The parts of one letter share theirs. */
    private static Set<String> allowedIn(String key, Properties english) {
        String letter = key.substring(0, key.lastIndexOf('.') + 1);
        Set<String> allowed = new TreeSet<>(Set.of("{app}"));
        english.stringPropertyNames().stream()
                .filter(each ->
                        each.equals(key) || (each.startsWith(letter) && english.containsKey(letter + "subject")))
                .flatMap(each -> placeholders(english.getProperty(each)))
                .forEach(allowed::add);
        return allowed;
    }

    private static Stream<String> placeholders(String text) {
        return BRACED.matcher(text).results().map(found -> found.group());
    }

    private static Properties load(Path file, Consumer<String> problems) {
        Properties words = new Properties();
        try {
            byte[] bytes = Files.readAllBytes(file);
            // Both of UTF-16's byte-order marks begin with a byte that UTF-8 never has.
            Charset charset = bytes.length > 0 && (bytes[0] & 0xFE) == 0xFE ? StandardCharsets.UTF_16 : UTF_8;
            String text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
            words.load(new StringReader(text.replaceFirst("^\\uFEFF", "")));
        } catch (CharacterCodingException e) {
            problems.accept("which must be saved as UTF-8");
        } catch (IOException e) {
            problems.accept("which cannot be read as a file");
        } catch (IllegalArgumentException e) {
            problems.accept("with a backslash and a u that start no escape");
        }
        return words;
    }
}
