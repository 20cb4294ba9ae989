package dev.latchkey.organization.scim.protocol;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** What a request does to a group's members, folded into sets, so that adding one costs the same in a group of any size. */
public final class MemberChanges {
    private final Set<String> added = new HashSet<>();
    private final Set<String> removed = new HashSet<>();
    private boolean dropsOthers;

    private MemberChanges(boolean dropsOthers) {
        this.dropsOthers = dropsOthers;
    }

    /** With {@code isWhole}, as in a PUT, whoever is not named is no member. */
    public static MemberChanges in(List<Change> changes, boolean isWhole) {
        MemberChanges folded = new MemberChanges(isWhole);
        changes.stream().filter(MemberChanges::isOne).forEach(folded::fold);
        return folded;
    }

    public static List<Change> others(List<Change> changes) {
        return changes.stream().filter(change -> !isOne(change)).toList();
    }

    public Set<String> added() {
        return added;
    }

    public Set<String> removed() {
        return removed;
    }

    /** Whether all but those added leave. */
    public boolean dropsOthers() {
        return dropsOthers;
    }

    private static boolean isOne(Change change) {
        return change.concerns("members");
    }

    private void fold(Change change) {
        boolean isRemoval = change.kind() == Change.Kind.REMOVE;
        Filter filter = change.entries();
        if (change.path().size() > 1 || (filter != null && !isRemoval)) {
            throw ScimException.invalidPath("A member can be added or removed, and not changed.");
        }
        if (filter != null) {
            remove(named(filter).toList());
        } else if (isRemoval
                && !change.value().isMissingNode()
                && !change.value().isNull()) {
            // Entra ID lists who is to go. By the RFC this would empty the group.
            remove(listed(change.value()));
        } else {
            if (change.kind() != Change.Kind.ADD) {
                dropsOthers = true;
                added.clear();
            }
            List<String> ids = listed(change.value());
            added.addAll(ids);
            ids.forEach(removed::remove);
        }
    }

    private void remove(List<String> ids) {
        removed.addAll(ids);
        ids.forEach(added::remove);
    }

    private static List<String> listed(JsonNode value) {
        if (value.isMissingNode() || value.isNull()) {
            return List.of();
        }
        List<JsonNode> ids = (value.isArray() ? value.valueStream() : Stream.of(value))
                .map(member -> Filter.field(member, "value"))
                .toList();
        if (!ids.stream().allMatch(JsonNode::isTextual)) {
            throw ScimException.invalidValue("Each of members must be an object whose value is a user's id.");
        }
        return ids.stream().map(JsonNode::asText).toList();
    }

    private static Stream<String> named(Filter filter) {
        if (filter instanceof Filter.Or either) {
            return Stream.concat(named(either.left()), named(either.right()));
        }
        if (filter instanceof Filter.Comparison test
                && test.operator() == Filter.Operator.EQ
                && String.join(".", test.path()).equalsIgnoreCase("value")) {
            return Stream.of(test.value());
        }
        throw ScimException.invalidFilter("Members are chosen by value eq \"id\".");
    }
}
