package dev.latchkey.admin.users;

import dev.latchkey.platform.text.Like;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Turns a search term into LIKE patterns in which {@code %} and {@code _} are text. */
final class SearchPatterns {
    private static final int TRIGRAM = 3;

    /** A trigram is common if more than one in this many sampled users have it. */
    private static final int COMMON = 20;

    private SearchPatterns() {}

    /** The index holds no trigram of such a word, unless it is known where the word starts. */
    static boolean isShort(String word) {
        return word.codePoints().count() < TRIGRAM;
    }

    /** One of these matches a text that has the word. A short word among others must start a word there. */
    static List<String> ofWord(String word, boolean isAlone) {
        if (isAlone || !isShort(word)) {
            return List.of(Like.containing(word));
        }
        return List.of(
                Like.containing(" " + word),
                Like.containing("\n" + word),
                Like.containing(word).substring(1));
    }

    static boolean hasRareParts(String word, List<String> sample) {
        int[] characters = word.codePoints().toArray();
        return IntStream.rangeClosed(0, characters.length - TRIGRAM)
                .anyMatch(i -> isRare(new String(characters, i, TRIGRAM), sample));
    }

    /**
     * Matches all that the term matches, by as few of its trigrams as will narrow the search. The index reads a list for
     * each trigram, which grows with the table, so those that many users share, such as in {@code example.com}, are left
     * out, and so are those that overlap. The sample is in lower case.
     */
    static String rareParts(String term, List<String> sample) {
        int[] characters = term.codePoints().toArray();
        StringJoiner pattern = new StringJoiner("%", "%", "%").setEmptyValue(Like.containing(term));
        IntPredicate isRareAt =
                i -> i + TRIGRAM <= characters.length && isRare(new String(characters, i, TRIGRAM), sample);
        int start = 0;
        while (start < characters.length) {
            int length = 1;
            if (isRareAt.test(start)) {
                length = TRIGRAM;
                // Letters that cannot start a trigram of their own still narrow this one.
                while (!isRareAt.test(start + length) && isRareAt.test(start + length + 1 - TRIGRAM)) {
                    length++;
                }
                pattern.add(new String(characters, start, length));
            }
            start += length;
        }
        return pattern.toString();
    }

    /** The index holds letters and digits only. */
    private static boolean isRare(String trigram, List<String> sample) {
        String lower = trigram.toLowerCase(Locale.ROOT);
        return trigram.codePoints().allMatch(Character::isLetterOrDigit)
                && sample.stream().filter(text -> text.contains(lower)).count() * COMMON <= sample.size();
    }
}
