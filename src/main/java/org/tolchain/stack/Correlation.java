package org.tolchain.stack;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.tolchain.notice.BadInput;
import org.tolchain.size.Decimals;
import org.tolchain.stats.CorrelationMatrix;

/** Two dimensions that vary together. */
public record Correlation(String first, String second, double rho) {
    public static final int MOST_DIMENSIONS = 200;

    public Correlation {
        BadInput.unless(rho >= -1 && rho <= 1, "a correlation's rho must be from -1 to 1");
        BadInput.unless(!first.equals(second), "a correlation joins two different dimensions");
    }

    public boolean joins(String a, String b) {
        return (first.equals(a) && second.equals(b)) || (first.equals(b) && second.equals(a));
    }

    /** The size that varies with this one. Each copy of a part has the correlations of its drawing. */
    Optional<LinkId> partnerOf(LinkId size) {
        return size.role() == LinkId.Role.SIZE
                        && (size.source().equals(first) || size.source().equals(second))
                ? Optional.of(new LinkId(
                        size.role(), size.source().equals(first) ? second : first, size.instance(), size.copy(), ""))
                : Optional.empty();
    }

    /** The correlations of dimensions, as they hold between these links. */
    public static List<Correlation> among(List<Link> links, List<Correlation> ofDimensions) {
        if (ofDimensions.isEmpty()) {
            return List.of();
        }
        Map<LinkId, String> ids = links.stream().collect(toMap(Link::cause, Link::id, (a, b) -> a));
        return ofDimensions.stream()
                .flatMap(pair -> links.stream()
                        .filter(link -> link.cause().source().equals(pair.first))
                        .flatMap(link -> pair
                                .partnerOf(link.cause())
                                .map(ids::get)
                                .map(other -> new Correlation(link.id(), other, pair.rho))
                                .stream()))
                .toList();
    }

    /** Refuses a set of correlations that no parts could have. */
    public static void check(List<Correlation> correlations) {
        List<String> ids = correlations.stream()
                .flatMap(c -> Stream.of(c.first, c.second))
                .distinct()
                .toList();
        BadInput.unless(
                ids.size() <= MOST_DIMENSIONS, "at most " + MOST_DIMENSIONS + " dimensions can have a correlation");
        Set<Set<String>> pairs = new HashSet<>();
        for (Correlation c : correlations) {
            BadInput.unless(
                    pairs.add(Set.of(c.first, c.second)),
                    "the correlation of %s and %s is given twice".formatted(c.first, c.second));
        }
        matrix(ids, correlations);
    }

    public static CorrelationMatrix matrix(List<String> ids, List<Correlation> correlations) {
        return CorrelationMatrix.of(correlations.stream()
                        .filter(c -> ids.contains(c.first) && ids.contains(c.second))
                        .map(c -> new CorrelationMatrix.Pair(ids.indexOf(c.first), ids.indexOf(c.second), c.rho))
                        .toList())
                .orElseThrow(() -> new BadInput(
                        "no parts can have all these correlations at once (a pair that is not listed counts as 0): "
                                + correlations.stream()
                                        .limit(12)
                                        .map(c -> c.first + "–" + c.second + " " + Decimals.plain(c.rho))
                                        .collect(joining(", "))));
    }
}
