package org.tolchain.chain;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tolchain.assembly.FeatureOfSize;
import org.tolchain.assembly.PartFeatures;
import org.tolchain.assembly.Site;
import org.tolchain.assembly.Span;
import org.tolchain.assembly.Target;
import org.tolchain.assembly.Touch;
import org.tolchain.drawing.Characteristic;
import org.tolchain.drawing.Frame;
import org.tolchain.notice.BadInput;
import org.tolchain.size.Interval;
import org.tolchain.stack.LinkId;

/** Where each site of a {@link SiteTree} lies in its part, in terms of the links of one build. */
final class MadeParts {
    private final StackLine line;
    private final RouteSearch search;
    private final SiteTree tree;
    private final LinkBook book;
    private final SizeLinks sizes;
    private final FrameLinks frames;
    private final List<Touch.PinFit> fits;
    private final Map<Site, Sum> places = new HashMap<>();
    private final Map<String, TruePositions> truePositions = new HashMap<>();
    /** The common datums whose two features are being related, lest a circle of frames never end. */
    private final Set<Frame.Reference> relating = new HashSet<>();

    /** @param fits the pins and holes that take part in the stack */
    MadeParts(
            StackLine line,
            RouteSearch search,
            SiteTree tree,
            List<Touch.PinFit> fits,
            LinkBook book,
            SizeLinks sizes) {
        this.line = line;
        this.search = search;
        this.tree = tree;
        this.fits = fits;
        this.book = book;
        this.sizes = sizes;
        frames = new FrameLinks(book, sizes);
        // In the tree's order, so that the links read as the route runs.
        for (Step step : tree.steps()) {
            places.put(step.to(), place(step.from()).plus(length(step), 1));
        }
        for (Step step : tree.steps()) {
            PartFeatures features = line.features(step.to().part());
            if (!features.frames().isEmpty()) {
                Stream.of(
                                step.from(),
                                step.to(),
                                step.tie() instanceof Step.BySize by ? by.size().axis() : step.to())
                        .flatMap(site -> features.framesOn(site).stream())
                        .forEach(frames::met);
            }
        }
    }

    /** Where dimensions and frames put the site. */
    Sum place(Site site) {
        Sum known = places.get(site);
        return known == null ? new Sum() : known;
    }

    /** Where another part, or a gauge, meets it over this stretch across the line. */
    Sum surface(Site site, Interval extent) {
        PartFeatures features = line.features(site.part());
        if (features.frames().isEmpty() && fits.isEmpty()) {
            return place(site);
        }
        Sum surface = place(site).plus(lean(site, extent), 1);
        List<Frame> own = features.framesOn(site);
        own.forEach(frames::met);
        features.frames()
                .forEach((frame, targets) -> targets.stream()
                        .filter(target -> frame.lever() != null
                                && frame.characteristic().kind() == Characteristic.Kind.ORIENTATION
                                && (target.size() == null
                                        ? target.site().equals(site)
                                        : target.size().has(site)))
                        .forEach(target -> surface.add(
                                frames.stray(frame, id(frame, target), made(target.size()))
                                        .add(shifts(frame, features), 1),
                                requireNonNull(frame.lever()))));
        if (site.isSurface()
                && own.stream().noneMatch(frame -> frame.characteristic().locates())
                && !isInAnEnvelope(site, features)) {
            tightest(own.stream().filter(frames::addsForm))
                    .ifPresent(
                            frame -> surface.add(frames.growth(frame, id(frame, 1, site), null), outward(site, frame)));
        }
        return surface;
    }

    private boolean isInAnEnvelope(Site site, PartFeatures features) {
        return Stream.concat(
                        features.spans().stream()
                                .filter(span ->
                                        span.from().equals(site) || span.to().equals(site))
                                .map(Span::callout),
                        features.sizes().stream().filter(size -> size.has(site)).map(FeatureOfSize::callout))
                .anyMatch(callout -> frames.hasEnvelope(callout.id()));
    }

    private int outward(Site site, Frame frame) {
        BadInput.unless(
                site.outward() != 0,
                "frame " + frame.id() + " needs to know on which side the material is; close the outline at "
                        + line.describe(site, book.document));
        return site.outward();
    }

    private static Optional<Frame> tightest(Stream<Frame> frames) {
        return frames.min(comparingDouble(Frame::tolerance).thenComparing(Frame::id));
    }

    private LinkId id(Frame frame, int instance, Site site) {
        return FrameLinks.id(frame, instance, line.assembly.part(site.part()).copy());
    }

    private LinkId id(Frame frame, Target target) {
        return id(
                frame, target.size() == null ? 1 : target.size().callout().id().instance(), target.site());
    }

    private static SizeLinks.@Nullable Made made(@Nullable FeatureOfSize size) {
        return size == null ? null : SizeLinks.Made.of(size);
    }

    private Sum length(Step step) {
        if (step.tie() instanceof Step.BySpan by) {
            return sizes.of(SizeLinks.Made.of(by.span().callout())).times(step.sensitivity());
        }
        if (step.tie() instanceof Step.BySize by) {
            return room(by.size()).times(step.sensitivity());
        }
        if (!(step.tie() instanceof Step.ByFrame by)) {
            return new Sum();
        }
        Location location = by.location();
        Site origin = step.sensitivity() > 0 ? step.from() : step.to();
        Site feature = step.sensitivity() > 0 ? step.to() : step.from();
        Sum length = nominal(origin, feature, location);
        if (step.kind() == Step.Kind.FRAME) {
            length.add(stray(location), 1).add(datums(origin, location), 1);
        }
        return length.times(step.sensitivity());
    }

    private Sum nominal(Site from, Site to, Location location) {
        return truePositions
                .computeIfAbsent(
                        to.part(), part -> new TruePositions(line.features(part), line.direction(), book, sizes))
                .between(from, to, location.frame(), id(location.frame(), location.instance(), to));
    }

    /** The size, and what lean or form adds to the room that the feature takes. */
    private Sum room(FeatureOfSize size) {
        SizeLinks.Made made = SizeLinks.Made.of(size);
        Sum room = sizes.of(made);
        Target target = new Target(size.axis(), size);
        leaning(size).ifPresent(frame -> room.add(frames.roomTaken(frame, id(frame, target), made), 1));
        tightest(framesOn(size).stream().filter(frame -> frames.addsForm(frame) && !frames.hasEnvelope(made.id())))
                .ifPresent(frame -> room.add(frames.roomTaken(frame, id(frame, target), made), 1));
        return room;
    }

    private List<Frame> framesOn(FeatureOfSize size) {
        return line.features(size.axis().part()).framesOn(size.axis());
    }

    /** An orientation takes in the straightness of the axis, and a position takes in both. */
    private Optional<Frame> leaning(FeatureOfSize size) {
        List<Frame> own = framesOn(size);
        return own.stream().anyMatch(frame -> frame.characteristic().locates())
                ? Optional.empty()
                : tightest(own.stream()
                                .filter(frame -> FrameLinks.leans(frame)
                                        && frame.characteristic().kind() == Characteristic.Kind.ORIENTATION))
                        .or(() -> tightest(own.stream()
                                .filter(frame -> FrameLinks.leans(frame)
                                        && !frames.hasEnvelope(size.callout().id()))));
    }

    /** The features of a pattern stray together only as far as two of them are in the stack. */
    private Sum stray(Location location) {
        Frame frame = location.frame();
        Location pattern = location.pattern();
        if (pattern != null
                && tree.steps().stream()
                        .anyMatch(step -> step.tie() instanceof Step.ByFrame by
                                && by.location().pattern() != null
                                && by.location().pattern().frame().equals(pattern.frame())
                                && !by.location().feature().equals(location.feature())
                                && by.location()
                                        .feature()
                                        .part()
                                        .equals(location.feature().part()))) {
            return frames.patternStray(frame, pattern.frame(), id(frame, 1, location.feature()), made(location.size()))
                    .add(stray(pattern), 1);
        }
        return frames.stray(frame, id(frame, location.instance(), location.feature()), made(location.size()))
                .times(frame.outward() == null ? 1 : outward(location.feature(), frame));
    }

    /** How far the frame's datum, as a gauge finds it, lies from the datum feature at which the step starts. */
    private Sum datums(Site origin, Location location) {
        Frame frame = location.frame();
        Frame.Reference reference = location.reference();
        PartFeatures features = line.features(origin.part());
        frame.datums().stream()
                .takeWhile(datum -> !datum.equals(reference))
                .flatMap(datum -> datum.letters().stream())
                .filter(letter ->
                        frame.gauging().refines() == null && !features.part().draws(letter))
                .forEach(letter -> book.warn(
                        "datum-assumed",
                        "Datum " + letter + " of frame " + frame.id()
                                + " is on no drawn feature of its part, so the chain does not run through it."));
        Sum offset = new Sum();
        for (Location.Share datum : location.datums()) {
            Site site = datum.target().site();
            if (!site.equals(origin)
                    && location.datums().stream()
                            .anyMatch(other -> other.target().site().equals(origin))) {
                offset.add(
                        between(origin, site, requireNonNull(reference)).add(nominal(origin, site, location), -1),
                        datum.share());
            }
            offset.add(
                    shift(frame, requireNonNull(reference), datum.letter(), datum.target(), features), datum.share());
        }
        return offset;
    }

    private Sum between(Site from, Site to, Frame.Reference common) {
        relating.add(common);
        Route route = search.best(
                        from,
                        to,
                        step -> RouteSearch.isWithinAPart(step)
                                && !(step.tie() instanceof Step.ByFrame by
                                        && relating.stream()
                                                .anyMatch(open -> by.location().reference() != null
                                                        && open.datum()
                                                                .equals(by.location()
                                                                        .reference()
                                                                        .datum()))))
                .orElseThrow(() -> new BadInput(
                        "no dimension or frame joins the two features of the common datum " + common.datum()));
        Sum length = new Sum();
        route.steps().forEach(step -> length.add(length(step), 1));
        relating.remove(common);
        return length;
    }

    private Sum shifts(Frame frame, PartFeatures features) {
        Sum shifts = new Sum();
        frame.datums()
                .forEach(reference -> Optional.ofNullable(features.datums().get(reference.datum()))
                        .ifPresent(
                                target -> shifts.add(shift(frame, reference, reference.datum(), target, features), 1)));
        return shifts;
    }

    /** Frames with the same datums are gauged at once, so the first of them lends its name to the shift of all. */
    private Sum shift(Frame frame, Frame.Reference reference, String letter, Target datum, PartFeatures features) {
        if (reference.modifier() == Frame.Modifier.RFS) {
            return new Sum();
        }
        Frame owner = frame.gauging().separate()
                ? frame
                : features.frames().keySet().stream()
                        .filter(other -> other.datums().equals(frame.datums())
                                && !other.gauging().separate()
                                && other.gauging().refines() == null
                                && other.characteristic().locates()
                                        == frame.characteristic().locates())
                        .min(Comparator.comparing(Frame::id))
                        .orElse(frame);
        FeatureOfSize size = datum.size();
        return frames.shift(
                owner,
                id(owner, 1, datum.site()),
                reference,
                letter,
                made(size),
                features.framesOn(datum.site()),
                own -> size != null && leaning(size).equals(Optional.of(own))
                        ? frames.growth(own, id(own, datum), made(size))
                        : new Sum());
    }

    /**
     * A pin that is fixed in one hole leans with it. With the hole's ends at opposite sides of the zone, the pin strays
     * 1 + 2P/D times as far at a height P above a zone of length D; this is the part above 1.
     */
    private Sum lean(Site site, Interval extent) {
        List<Touch.PinFit> fixing = fits.stream()
                .filter(fit -> fit.pin().axis().part().equals(site.part())
                        && !fit.hole().isEndOn()
                        && isFixed(fit))
                .toList();
        Sum lean = new Sum();
        if (fixing.size() == 1) {
            FeatureOfSize hole = fixing.get(0).hole();
            double height = Math.max(
                    extent.upper() - hole.extent().upper(), hole.extent().lower() - extent.lower());
            tightest(framesOn(hole).stream().filter(frame -> frame.characteristic() == Characteristic.POSITION))
                    .ifPresent(frame -> {
                        Double projected = frame.gauging().projected();
                        double beyond = height - (projected == null ? 0 : projected);
                        double length = projected == null ? hole.extent().width() : projected;
                        if (beyond > line.assembly.precision().tolerance() && length > 0) {
                            lean.add(
                                    frames.stray(frame, id(frame, new Target(hole.axis(), hole)), made(hole)),
                                    Math.rint(2e9 * beyond / length) / 1e9);
                        }
                    });
        }
        return lean;
    }

    /** Screwed in, or tight in some builds at least. */
    private boolean isFixed(Touch.PinFit fit) {
        if (fit.isThreaded()) {
            return true;
        }
        Interval clearance =
                book.range(sizes.of(SizeLinks.Made.of(fit.hole())).add(sizes.of(SizeLinks.Made.of(fit.pin())), -1));
        return clearance.lower() < 0 || clearance.upper() <= 0;
    }
}
