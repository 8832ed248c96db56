package org.tolchain.chain;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tolchain.assembly.Site;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.Frame;
import org.tolchain.drawing.Item;
import org.tolchain.drawing.Part;
import org.tolchain.drawing.PartPoint;
import org.tolchain.drawing.Ref;
import org.tolchain.drawing.StackSpec;
import org.tolchain.notice.BadInput;
import org.tolchain.notice.Outcome;
import org.tolchain.planar.Drive;
import org.tolchain.planar.Measure;
import org.tolchain.planar.Mechanism;
import org.tolchain.planar.Obstacle;
import org.tolchain.planar.PlanarResponse;
import org.tolchain.planar.Setup;
import org.tolchain.planar.outline.Angle;
import org.tolchain.planar.outline.Element;
import org.tolchain.planar.outline.Joint;
import org.tolchain.planar.outline.Plane;
import org.tolchain.size.Interval;
import org.tolchain.stack.Correlation;
import org.tolchain.stack.Link;
import org.tolchain.stack.LinkId;
import org.tolchain.stack.Settings;
import org.tolchain.stack.Stack;
import org.tolchain.stats.Shape;

/** Solves a picked stack in the plane, and gives it its links. */
final class PlanarChain {
    private static final String LEVEL = "no slope here; it counts in the worst case and the simulation";

    private final StackSpec spec;
    private final Document document;
    private final LinkBook book;
    private final CauseLinks causes;

    private PlanarChain(StackSpec spec, ChainFinder finder) {
        this.spec = spec;
        document = finder.document();
        book = new LinkBook(document);
        causes = new CauseLinks(book, finder.sizes(book, spec.settings()));
    }

    /** It keeps its own book, since the plane asks after many causes that the stack turns out not to need. */
    static Setup setup(ChainFinder finder, String ground, Settings settings) {
        LinkBook book = new LinkBook(finder.document());
        return Setup.of(
                finder.plane(),
                finder.document(),
                ground,
                settings.temperature(),
                new CauseLinks(book, finder.sizes(book, settings))::range);
    }

    /** True if two picks look at each other across a space. */
    static boolean isGap(StackSpec.Picked picked, ChainFinder finder) {
        try {
            return Measure.of(picked, finder.plane(), finder.document()).isGap();
        } catch (Obstacle.Met met) {
            return false;
        }
    }

    static Chain of(StackSpec spec, StackSpec.Picked picked, ChainFinder finder) {
        return of(spec, picked, finder, () -> Measure.of(picked, finder.plane(), finder.document()));
    }

    /** Between the very features that a line runs between. */
    static Chain along(StackSpec spec, StackSpec.Picked picked, ChainFinder finder, Picks picks) {
        Function<Site, Element> element = site ->
                finder.plane().outline(site.part()).of(site, picks.line().direction());
        return of(
                spec,
                picked,
                finder,
                () -> new Measure(
                        picked.measure(),
                        element.apply(picks.from()),
                        element.apply(picks.to()),
                        picks.onFrom(),
                        picks.onTo(),
                        picks.direction()));
    }

    private static Chain of(StackSpec spec, StackSpec.Picked picked, ChainFinder finder, Supplier<Measure> measuring) {
        PlanarChain planar = new PlanarChain(spec, finder);
        Measure measure = null;
        try {
            measure = measuring.get();
            Setup setup = setup(finder, measure.from().part(), spec.settings());
            planar.warnOfPicks(picked, measure);
            return planar.linked(Mechanism.of(setup, measure, picked.via(), picked.pushes()));
        } catch (Obstacle.Met met) {
            return planar.refused(measure, met.obstacle());
        } catch (BadInput e) {
            return planar.refused(measure, new Obstacle(Obstacle.Kind.PICK, e.getMessage(), "", List.of()));
        }
    }

    private Chain refused(@Nullable Measure measure, Obstacle obstacle) {
        return ChainFinder.chain(
                        spec, null, null, book.select(List.of()), new Sum(), new Outcome.Refused<>(obstacle.reason()))
                .inPlane(new InPlane(Optional.ofNullable(measure), Optional.empty(), Optional.of(obstacle)));
    }

    private void warnOfPicks(StackSpec.Picked picked, Measure measure) {
        BiConsumer<PartPoint, Element> check = (pick, element) -> {
            if (picked.measure() != StackSpec.Measure.ALONG
                    && Plane.distance(element, pick.at())
                            > 2 * document.precision().tolerance()) {
                book.warn(
                        "face-assumed",
                        "No face is at (%s); %s is taken.".formatted(pick.at(), element.described(document)));
            }
        };
        check.accept(picked.from(), measure.from());
        check.accept(picked.to(), measure.to());
    }

    private Chain linked(Mechanism mechanism) {
        List<Drive> drives = mechanism.drives();
        // The links stand as the document lists them, the sizes first.
        List<Ref> listed = Stream.<Item>concat(document.dimensions().stream(), document.frames().stream())
                .map(Item::ref)
                .toList();
        drives.stream()
                .filter(drive -> !causes.isExact(drive.cause()))
                .sorted(comparingInt(drive -> listed.indexOf(drive.cause().source())))
                .forEach(drive -> causes.of(drive.cause(), drive.across()));
        List<Sum> amounts = drives.stream()
                .map(drive -> causes.isExact(drive.cause()) ? new Sum() : causes.of(drive.cause(), drive.across()))
                .toList();
        List<Sum> floats = mechanism.floats().stream().map(this::floating).toList();
        Sum linear = new Sum();
        IntStream.range(0, drives.size())
                .forEach(i -> amounts.get(i)
                        .terms()
                        .forEach((link, weight) -> linear.terms()
                                .merge(link, weight * drives.get(i).slope(), Double::sum)));
        floats.forEach(play -> linear.add(play, 1));
        warn(mechanism);
        LinkBook.Selection selection = book.select(List.of(linear));
        Outcome<Stack> stack = Outcome.of(() -> {
            List<Link> links = selection.links().stream()
                    .map(link -> link.withSensitivity(linear.terms().getOrDefault(link.cause(), 0.0) + 0.0))
                    .map(link -> described(link, linear, mechanism))
                    .toList();
            BadInput.unless(
                    !links.isEmpty(), "the result is the same in every build, so no dimension is between the two");
            List<PlanarResponse.RoundZone> zones = IntStream.range(1, drives.size())
                    .filter(i -> drives.get(i).across()
                            && drives.get(i - 1).cause().equals(drives.get(i).cause()))
                    .mapToObj(i -> new PlanarResponse.RoundZone(
                            selection.place(causes.draw(amounts.get(i - 1))),
                            selection.place(causes.draw(amounts.get(i)))))
                    .toList();
            return new PlanarResponse(
                            mechanism,
                            amounts.stream().map(selection::form).toList(),
                            selection.leeways(),
                            floats.stream()
                                    .map(play -> selection.place(causes.draw(play)))
                                    .toList(),
                            zones)
                    .stack(links, spec.required(), spec.settings(), Correlation.among(links, document.correlations()));
        });
        Set<String> drivers = mechanism.setup().angles().stream()
                .filter(Angle::drives)
                .map(angle -> angle.dimension().described())
                .collect(toSet());
        Chain chain = ChainFinder.chain(spec, null, null, selection, linear, stack);
        // A driver is meant to be set away from where it is drawn.
        return chain.warned(chain.warnings().stream()
                        .filter(warning -> !warning.code().equals("not-to-scale")
                                || drivers.stream().noneMatch(warning.message()::startsWith))
                        .toList())
                .inPlane(new InPlane(Optional.of(mechanism.measure()), Optional.of(mechanism), Optional.empty()));
    }

    private static Link described(Link link, Sum linear, Mechanism mechanism) {
        String name = link.name() + (CauseLinks.isAcross(link.cause()) ? ", across" : "");
        boolean level = link.sensitivity() == 0 && linear.terms().containsKey(link.cause()) && !mechanism.seats();
        return link.described(name, level && link.note().isEmpty() ? LEVEL : link.note());
    }

    /** Named for the sizes of its pins and holes, or else for its parts. */
    private Sum floating(Mechanism.Floating floating) {
        List<String> parts = floating.joints().stream()
                .flatMap(joint -> Stream.of(joint.second().part(), joint.first().part()))
                .distinct()
                .toList();
        Joint first = floating.joints().get(0);
        LinkId id = new LinkId(
                LinkId.Role.FLOAT,
                parts.stream().sorted().collect(joining(":", "float:", "")),
                1,
                "",
                "in the plane at " + floating.joints().stream().map(Joint::at).toList());
        boolean pin = floating.joints().size() == 1;
        return book.enter(LinkBook.Entry.of(
                new Ref(
                        Part.class,
                        parts.stream()
                                .filter(part -> !part.isEmpty())
                                .findFirst()
                                .orElseThrow()),
                LinkBook.link(
                        id,
                        pin
                                ? "float of " + document.partName(parts.get(0)) + " in "
                                        + document.partName(parts.get(1))
                                : parts.stream()
                                        .limit(4)
                                        .map(document::partName)
                                        .collect(joining(", ", "play of ", parts.size() > 4 ? ", …" : "")),
                        pin ? "at (" + first.at() + ")" : "floating and rocking, at its widest",
                        Interval.around(0, floating.widest() / 2),
                        new Shape.Uniform()),
                null));
    }

    private void warn(Mechanism mechanism) {
        List<Dimension> ignored = mechanism.ignored();
        if (!ignored.isEmpty()
                && spec.source() instanceof StackSpec.Picked picked
                && picked.via().isEmpty()) {
            book.warn(
                    "several-routes",
                    "A part is dimensioned twice over. Not used: "
                            + ignored.stream().map(Dimension::described).collect(joining(", ")) + ".");
        }
        if (mechanism.liftsOff()) {
            book.warn(
                    "push-unstopped",
                    "Nothing would stop the pushed part once it left its seat, so the push only takes up its play.");
        }
        mechanism
                .runOff()
                .forEach(joint -> book.warn(
                        "contact-off-edge",
                        "With the sizes as written, " + joint.described(document)
                                + " has slid off the end of its edge. The edge is taken to run on."));
        String loose =
                mechanism.setup().plane().looseFrames().stream().map(Frame::id).collect(joining(", "));
        if (!loose.isEmpty()) {
            book.warn("loose-frames", "Not attached to a face or a size, and so in no chain: frame " + loose + ".");
        }
    }
}
