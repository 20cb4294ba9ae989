package dev.latchkey.platform.paging;

import dev.latchkey.platform.input.QueryValues;
import dev.latchkey.platform.text.Like;
import dev.latchkey.platform.text.TextFormat;
import dev.latchkey.platform.text.Typing;
import java.util.Arrays;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** A page of a list that can be searched. */
public class SearchRequest extends LogPageRequest {
    private static final int MOST_WORDS = 6;

    @RestQuery("search")
    @Schema(description = "Finds what has each of these words, in any letter case.")
    public @Nullable String search;

    /** One LIKE pattern for each word, and none if nothing is searched for. */
    public List<String> patterns() {
        String term = QueryValues.text("search", search, TextFormat.NOTE);
        if (term == null) {
            return List.of();
        }
        return Arrays.stream(Typing.withoutMarks(term).split("\\p{Z}+", MOST_WORDS))
                .map(word -> word.contains("@") ? TextFormat.EMAIL.clean(word).orElse(word) : word)
                .map(Like::containing)
                .toList();
    }
}
