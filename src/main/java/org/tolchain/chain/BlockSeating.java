package org.tolchain.chain;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tolchain.assembly.Touch;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.Part;
import org.tolchain.drawing.Ref;
import org.tolchain.graph.DisjointSets;
import org.tolchain.size.Interval;
import org.tolchain.stack.LinkId;
import org.tolchain.stack.seating.ContactLoop;
import org.tolchain.stack.seating.LinearForm;

/**
 * How the bodies of one block of contacts sit, from the one at which the chain comes in. Wherever the same contacts
 * close in every build of good parts, the places are sums of links; otherwise each build must be seated.
 *
 * @param offsets of each body that has a place of its own, from the entry; empty if the block is a loop
 * @param loop the stops that compete; empty if none do
 * @param ring the stops of a ring that is, or can be, too tight; {@code floating} is then its float, if it has one
 */
record BlockSeating(
        String entry,
        String exit,
        Map<String, Sum> offsets,
        List<Stop> loop,
        List<Stop> ring,
        @Nullable LinkId floating) {
    private static final int MOST_RINGS = 200;
    private static final double ROUNDING = 1e-9;

    static BlockSeating of(
            String entry, String exit, List<Stop> given, LinkBook book, SizeLinks sizes, StackLine line) {
        List<Stop> stops = withoutShielded(given, book);
        if (stops.size() == 1) {
            return closed(entry, exit, stops);
        }
        return ring(entry, stops)
                .flatMap(ring -> ofRing(entry, exit, ring, book, sizes, line))
                .or(() -> Optional.of(
                                stops.stream().filter(stop -> stop.pull() > 0).toList())
                        .filter(pulled -> alwaysClose(pulled, stops, book))
                        .map(pulled -> closed(entry, exit, pulled))
                        .filter(seating -> seating.offsets.containsKey(exit)))
                .orElse(new BlockSeating(entry, exit, Map.of(), stops, List.of(), null));
    }

    /** A stop is shielded if another between the same bodies is reached first in every build. */
    private static List<Stop> withoutShielded(List<Stop> given, LinkBook book) {
        List<Stop> stops = new ArrayList<>(given);
        for (int i = stops.size() - 1; i >= 0; i--) {
            Stop stop = stops.get(i);
            for (int j = 0; j < stops.size(); j++) {
                Stop other = stops.get(j);
                if (j != i
                        && other.low().equals(stop.low())
                        && other.high().equals(stop.high())
                        && book.range(stop.gap().plus(other.gap(), -1)).lower() >= -ROUNDING) {
                    stops.set(j, other.pulled(stop.pull()));
                    stops.remove(i);
                    break;
                }
            }
        }
        return stops;
    }

    private static BlockSeating closed(String entry, String exit, List<Stop> tree) {
        Map<String, Sum> offsets = new HashMap<>(Map.of(entry, new Sum()));
        for (int known = 0; known < offsets.size(); ) {
            known = offsets.size();
            for (Stop stop : tree) {
                Sum low = offsets.get(stop.low());
                Sum high = offsets.get(stop.high());
                if (low != null && high == null) {
                    offsets.put(stop.high(), low.plus(stop.gap(), -1));
                } else if (high != null && low == null) {
                    offsets.put(stop.low(), high.plus(stop.gap(), 1));
                }
            }
        }
        return new BlockSeating(entry, exit, offsets, List.of(), List.of(), null);
    }

    /** True if these stops form no loop, and no other can keep one of them open. */
    private static boolean alwaysClose(List<Stop> pulled, List<Stop> all, LinkBook book) {
        DisjointSets<String> joined = new DisjointSets<>();
        if (!pulled.stream().allMatch(stop -> joined.join(stop.low(), stop.high()))) {
            return false;
        }
        List<Stop> held = Stream.concat(
                        all.stream(),
                        pulled.stream()
                                .map(stop -> new Stop(
                                        stop.touch(),
                                        /* low= */ stop.high(),
                                        /* high= */ stop.low(),
                                        stop.gap().times(-1),
                                        0)))
                .toList();
        List<String> bodies = bodies(all.get(0).low(), all);
        return ContactLoop.rings(
                        held.stream()
                                .map(stop -> new ContactLoop.Stop(
                                        bodies.indexOf(stop.low()), bodies.indexOf(stop.high()), LinearForm.ZERO, 0))
                                .toList(),
                        MOST_RINGS)
                .filter(rings -> rings.stream()
                        .allMatch(ring -> book.range(clearance(
                                                ring.stream().map(held::get).toList()))
                                        .lower()
                                >= -ROUNDING))
                .isPresent();
    }

    static List<String> bodies(String first, List<Stop> stops) {
        return Stream.concat(Stream.of(first), stops.stream().flatMap(stop -> Stream.of(stop.low(), stop.high())))
                .distinct()
                .toList();
    }

    private static Sum clearance(List<Stop> ring) {
        Sum clearance = new Sum();
        ring.forEach(stop -> clearance.add(stop.gap(), 1));
        return clearance;
    }

    /** The stops in their order from the entry, if they all face one way round one ring. */
    private static Optional<List<Stop>> ring(String entry, List<Stop> stops) {
        Map<String, Stop> next = stops.stream().collect(toMap(Stop::low, stop -> stop, (a, b) -> a));
        List<Stop> ring = new ArrayList<>();
        for (Stop stop = next.remove(entry); stop != null; stop = next.remove(stop.high())) {
            ring.add(stop);
        }
        return Optional.of(ring)
                .filter(found -> found.size() == stops.size()
                        && found.get(found.size() - 1).high().equals(entry));
    }

    /** A ring's clearance goes to the stops that are pulled least, and its overlap to all alike. Empty if a build may have either, and they differ. */
    private static Optional<BlockSeating> ofRing(
            String entry, String exit, List<Stop> ring, LinkBook book, SizeLinks sizes, StackLine line) {
        Sum clearance = clearance(ring);
        Interval range = book.range(clearance);
        int least = ring.stream().mapToInt(Stop::pull).min().orElseThrow();
        boolean pressed = range.upper() <= ROUNDING;
        Predicate<Stop> opens = stop -> pressed || stop.pull() == least;
        int reach = 1
                + (int) ring.stream()
                        .takeWhile(stop -> !stop.high().equals(exit))
                        .count();
        int before = (int) ring.subList(0, reach).stream().filter(opens).count();
        int after =
                (int) ring.subList(reach, ring.size()).stream().filter(opens).count();
        if (range.lower() < -ROUNDING && before + after < ring.size()) {
            return Optional.empty();
        }
        LinkId id = pressed || before == 0 || after == 0 ? null : floatId(entry, exit, ring, line);
        Sum play = new Sum();
        if (id != null) {
            // The same float has the same sense in every stack, whichever way the chain passes it.
            Touch.PinFit fit = fit(ring);
            boolean forward = fit == null
                    ? entry.compareTo(exit) < 0
                    : ring.get(0).touch().low().part().equals(fit.hole().axis().part());
            Document document = book.document;
            play = sizes.floating(
                            id,
                            fit == null
                                    ? new Ref(Part.class, exit)
                                    : new Ref(
                                            Dimension.class,
                                            fit.hole().callout().id().source()),
                            fit == null
                                    ? "float of " + document.partName(exit) + " in " + document.partName(entry)
                                    : "float of "
                                            + SizeLinks.name(
                                                    document,
                                                    fit.pin().callout().id()) + " in "
                                            + SizeLinks.name(
                                                    document,
                                                    fit.hole().callout().id()),
                            "in the clearance that each build's sizes leave",
                            clearance,
                            forward ? before : after,
                            forward ? after : before)
                    .times(forward ? 1 : -1);
        }
        Map<String, Sum> offsets = new HashMap<>();
        Sum place = new Sum();
        for (int i = 0; i < ring.size(); i++) {
            Stop stop = ring.get(i);
            offsets.put(stop.low(), place);
            place = place.plus(stop.gap(), -1);
            if (opens.test(stop)) {
                place.add(clearance, 1.0 / (before + after)).add(play, i < reach ? 1.0 / before : -1.0 / after);
            }
        }
        return Optional.of(
                new BlockSeating(entry, exit, offsets, List.of(), range.lower() < -ROUNDING ? ring : List.of(), id));
    }

    private static Touch.@Nullable PinFit fit(List<Stop> ring) {
        return ring.size() == 2
                        && Objects.equals(
                                ring.get(0).touch().fit(), ring.get(1).touch().fit())
                ? ring.get(0).touch().fit()
                : null;
    }

    static LinkId floatId(String entry, String exit, List<Stop> stops, StackLine line) {
        Touch.PinFit fit = fit(stops);
        Stream<String> names = fit == null
                ? Stream.of(entry, exit)
                : Stream.of(fit.hole(), fit.pin())
                        .map(size -> size.callout().id().toString());
        return new LinkId(
                LinkId.Role.FLOAT,
                names.sorted().collect(joining(":", "float:", "")),
                1,
                "",
                "along " + line.degrees());
    }
}
