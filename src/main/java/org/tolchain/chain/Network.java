package org.tolchain.chain;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tolchain.drawing.Dimension;
import org.tolchain.notice.BadInput;

/** The faces along a direction and the steps between them. The best route has the fewest links, then the tightest. */
final class Network {
    private static final int MOST_PARTIAL_ROUTES = 200_000;
    private static final int MOST_OTHER_ROUTES = 8;
    private static final long LINK = 1L << 48;
    private static final long UNTOLERANCED = 1L << 36;

    private record Arc(Step step, long cost) {}

    /** A route so far, as a list that shares its beginning with others. */
    private record Trail(@Nullable Trail before, @Nullable Step last, Face face, long cost, long promise) {
        List<Step> steps() {
            Deque<Step> steps = new ArrayDeque<>();
            for (Trail trail = this; trail != null && trail.last != null; trail = trail.before) {
                steps.addFirst(trail.last);
            }
            return List.copyOf(steps);
        }
    }

    private final Faces faces;
    private final List<Step> contacts;
    private final Map<Face, List<Arc>> arcs = new HashMap<>();

    Network(Faces faces) {
        this.faces = faces;
        contacts = Contacts.of(faces);
        for (Faces.Span span : faces.spans()) {
            Face from = faces.at(span.from()).orElseThrow();
            Face to = faces.at(span.to()).orElseThrow();
            join(new Step(
                    Step.Kind.DIMENSION,
                    from,
                    to,
                    span.from().at(),
                    span.to().at(),
                    span.dimension(),
                    "",
                    to.position() < from.position() ? -1 : 1,
                    null,
                    null));
        }
        for (Feature f : faces.features()) {
            join(new Step(
                    Step.Kind.DIMENSION,
                    faces.side(f, -1),
                    faces.side(f, 1),
                    f.side(-1),
                    f.side(1),
                    f.dimension(),
                    f.tag(),
                    1,
                    null,
                    null));
            Stream.of(-1, 1)
                    .forEach(sign -> join(new Step(
                            Step.Kind.HALF,
                            faces.axis(f),
                            faces.side(f, sign),
                            f.centre(),
                            f.side(sign),
                            f.dimension(),
                            f.tag(),
                            sign * 0.5,
                            f,
                            null)));
        }
        contacts.forEach(this::join);
        Floats.of(faces).forEach(this::join);
    }

    Faces faces() {
        return faces;
    }

    List<Step> contacts() {
        return contacts;
    }

    private void join(Step step) {
        long cost = cost(step);
        if (!step.from().equals(step.to())) {
            Stream.of(step, step.reversed())
                    .forEach(way -> arcs.computeIfAbsent(way.from(), face -> new ArrayList<>())
                            .add(new Arc(way, cost)));
        }
    }

    /** Whole numbers, so that equal routes tie exactly and the first drawn wins. */
    private long cost(Step step) {
        Dimension dimension = step.dimension();
        if (dimension == null) {
            return 1;
        }
        return LINK
                + faces.sheet()
                        .document()
                        .limits(dimension)
                        .map(size -> Math.min(
                                UNTOLERANCED - 1,
                                Math.round(size.limits().width() * Math.abs(step.sensitivity()) * 1e9)))
                        .orElse(UNTOLERANCED);
    }

    /** The best trail to every face that can be reached without the links named. */
    private Map<Face, Trail> spread(Face start, Set<String> without) {
        Map<Face, Trail> reached = new LinkedHashMap<>();
        PriorityQueue<Trail> open = new PriorityQueue<>(Comparator.comparingLong(Trail::cost));
        open.add(new Trail(null, null, start, 0, 0));
        while (!open.isEmpty()) {
            Trail trail = open.remove();
            if (reached.putIfAbsent(trail.face(), trail) != null) {
                continue;
            }
            for (Arc arc : arcs.getOrDefault(trail.face(), List.of())) {
                if (!reached.containsKey(arc.step().to())
                        && !without.contains(arc.step().linkId())) {
                    open.add(new Trail(trail, arc.step(), arc.step().to(), trail.cost() + arc.cost(), 0));
                }
            }
        }
        return reached;
    }

    Optional<Route> best(Face from, Face to) {
        return Optional.ofNullable(spread(from, Set.of()).get(to)).map(trail -> new Route(trail.steps()));
    }

    /** The best route that uses all these dimensions and meets no face twice, by A*. */
    Route best(Face from, Face to, List<String> via) {
        Map<Face, Trail> home = spread(to, Set.of());
        PriorityQueue<Trail> open =
                new PriorityQueue<>(Comparator.comparingLong(Trail::promise).thenComparingLong(trail -> -trail.cost()));
        open.add(new Trail(null, null, from, 0, 0));
        for (int tried = 0; !open.isEmpty(); tried++) {
            BadInput.unless(
                    tried < MOST_PARTIAL_ROUTES,
                    "there are too many routes to search for one through " + String.join(", ", via)
                            + "; list the links instead");
            Trail trail = open.remove();
            Route route = new Route(trail.steps());
            if (trail.face().equals(to)) {
                if (route.dimensions().containsAll(via)) {
                    return route;
                }
                continue;
            }
            for (Arc arc : arcs.getOrDefault(trail.face(), List.of())) {
                Face next = arc.step().to();
                if (route.steps().stream().noneMatch(step -> step.from().equals(next))) {
                    long cost = trail.cost() + arc.cost();
                    open.add(new Trail(
                            trail,
                            arc.step(),
                            next,
                            cost,
                            cost + requireNonNull(home.get(next)).cost()));
                }
            }
        }
        throw new BadInput("no route between the faces passes through the dimension " + String.join(" and ", via));
    }

    /** For each link of a route, the best route that does without it. */
    List<Route> others(Face from, Face to, Route route) {
        if (!hasDetour(route)) {
            return List.of();
        }
        Set<Set<String>> seen = new HashSet<>(List.of(Set.copyOf(route.dimensions())));
        return route.steps().stream()
                .map(Step::linkId)
                .filter(id -> !id.isEmpty())
                .distinct()
                .map(id -> spread(from, Set.of(id)).get(to))
                .filter(Objects::nonNull)
                .sorted(Comparator.comparingLong(Trail::cost))
                .map(trail -> new Route(trail.steps()))
                .filter(other -> seen.add(Set.copyOf(other.dimensions())))
                .limit(MOST_OTHER_ROUTES)
                .toList();
    }

    /** True if some link can be bypassed. It spares a search for each link of a long chain. */
    private boolean hasDetour(Route route) {
        Set<String> links = route.steps().stream()
                .map(Step::linkId)
                .filter(id -> !id.isEmpty())
                .collect(Collectors.toSet());
        Set<Face> reached = new HashSet<>();
        for (Step step : route.steps()) {
            if (!step.linkId().isEmpty()) {
                reached.addAll(spread(step.from(), links).keySet());
                if (reached.contains(step.to())) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Where the two halves of a broken chain come closest. */
    List<Face> looseEnds(Face from, Face to) {
        List<Face> closest = List.of(from, to);
        double least = Double.POSITIVE_INFINITY;
        Set<Face> far = spread(to, Set.of()).keySet();
        for (Face a : spread(from, Set.of()).keySet()) {
            for (Face b : far) {
                double apart = Math.abs(a.position() - b.position());
                if (apart < least - faces.sheet().tolerance()) {
                    least = apart;
                    closest = List.of(a, b);
                }
            }
        }
        return closest;
    }
}
