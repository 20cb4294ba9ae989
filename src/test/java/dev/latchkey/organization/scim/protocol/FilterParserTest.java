package dev.latchkey.organization.scim.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.TextNode;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FilterParserTest {
    private static final int ROUNDS = 3000;
    private static final String AWKWARD = "ab \"\\[]().é😀\n";
    private static final List<String> PIECES = List.of(
            "(",
            ")",
            "[",
            "]",
            ".",
            ":",
            "\"",
            "\\",
            "\\u00",
            " ",
            " and ",
            " or ",
            "not ",
            " eq ",
            " pr",
            "null",
            "1.5",
            "emails",
            "type",
            "\"work\"",
            "urn:a:2.0:User",
            "\0");

    private final Random random = new Random(7644);

    @Test
    void whatIsWrittenIsReadBack() {
        for (int round = 0; round < ROUNDS; round++) {
            Filter filter = anyFilter(3, false);
            assertThat(FilterParser.filter(written(filter))).as(written(filter)).isEqualTo(filter);
        }
    }

    @Test
    void anyOtherTextIsReadOrRefusedByItsKeyword() {
        Set<String> outcomes = new HashSet<>();
        for (int round = 0; round < ROUNDS * 5; round++) {
            StringBuilder text = new StringBuilder(random.nextBoolean() ? written(anyFilter(2, false)) : "emails");
            for (int edits = random.nextInt(4); edits > 0; edits--) {
                int at = random.nextInt(text.length() + 1);
                text.replace(at, at + random.nextInt(3), pick(PIECES));
            }
            outcomes.add("filter " + outcomeOf(() -> FilterParser.filter(text.toString())));
            outcomes.add("path " + outcomeOf(() -> FilterParser.path(text.toString())));
        }
        assertThat(outcomes).containsOnly("filter read", "filter invalidFilter", "path read", "path invalidPath");
    }

    @Test
    void andBindsTighterThanOr() {
        assertThat(FilterParser.filter("a pr or b pr AND c ne null"))
                .isEqualTo(FilterParser.filter("a pr or (b pr and not (not (c pr)))"));
    }

    @Test
    void entrasEmailFilterIsAboutOneEntry() {
        assertThat(FilterParser.filter("emails[type eq \"work\"].value eq \"x\""))
                .isEqualTo(FilterParser.filter("emails[type eq \"work\" and value eq \"x\"]"));
    }

    @Test
    void aUrnIsTakenOffBeforeDotsCount() {
        assertThat(FilterParser.path(ResourceType.ENTERPRISE + ":manager.value").names())
                .containsExactly(ResourceType.ENTERPRISE, "manager", "value");
        assertThat(FilterParser.path(ResourceType.ENTERPRISE).names()).containsExactly(ResourceType.ENTERPRISE);
    }

    @Test
    void lengthAndDepthAreBounded() {
        IntFunction<String> nested = depth -> "(".repeat(depth) + "a pr" + ")".repeat(depth);
        IntFunction<String> ofLength = length -> "a eq \"" + "\\n".repeat(900) + "x".repeat(length - 1807) + "\"";
        assertThat(Stream.of(
                                nested.apply(FilterParser.DEEPEST - 1),
                                ofLength.apply(FilterParser.LONGEST),
                                nested.apply(FilterParser.DEEPEST),
                                ofLength.apply(FilterParser.LONGEST + 1))
                        .map(text -> outcomeOf(() -> FilterParser.filter(text))))
                .containsExactly("read", "read", "invalidFilter", "invalidFilter");
    }

    private static String outcomeOf(Runnable parsing) {
        try {
            parsing.run();
            return "read";
        } catch (ScimException refusal) {
            return refusal.keyword();
        }
    }

    private Filter anyFilter(int depth, boolean isInBrackets) {
        List<String> path = pick(
                List.of(List.of("userName"), List.of("name", "givenName"), List.of("order"), List.of("notes", "$ref")));
        return switch (random.nextInt(depth == 0 ? 2 : isInBrackets ? 5 : 6)) {
            case 0 -> new Filter.Present(path);
            case 1 -> new Filter.Comparison(path, pick(List.of(Filter.Operator.values())), anyText());
            case 2 -> new Filter.Not(anyFilter(depth - 1, isInBrackets));
            case 3 -> new Filter.And(anyFilter(depth - 1, isInBrackets), anyFilter(depth - 1, isInBrackets));
            case 4 -> new Filter.Or(anyFilter(depth - 1, isInBrackets), anyFilter(depth - 1, isInBrackets));
            default -> new Filter.AnyEntry(path, anyFilter(depth - 1, true));
        };
    }

    private String anyText() {
        List<String> letters =
                AWKWARD.codePoints().mapToObj(Character::toString).toList();
        return Stream.generate(() -> pick(letters)).limit(random.nextInt(8)).collect(Collectors.joining());
    }

    private static String written(Filter filter) {
        if (filter instanceof Filter.And both) {
            return "(" + written(both.left()) + " and " + written(both.right()) + ")";
        }
        if (filter instanceof Filter.Or either) {
            return "( " + written(either.left()) + "  OR " + written(either.right()) + " )";
        }
        if (filter instanceof Filter.Not not) {
            return "not(" + written(not.filter()) + ")";
        }
        if (filter instanceof Filter.AnyEntry any) {
            return String.join(".", any.path()) + "[" + written(any.filter()) + "]";
        }
        return filter instanceof Filter.Comparison test
                ? String.join(".", test.path()) + " " + test.operator() + " " + TextNode.valueOf(test.value())
                : String.join(".", ((Filter.Present) filter).path()) + " pr";
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
