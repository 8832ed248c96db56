package org.tolchain.planar.shape;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tolchain.drawing.Characteristic;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.Frame;
import org.tolchain.drawing.FrameRules;
import org.tolchain.drawing.plane.Point;
import org.tolchain.planar.outline.Angle;
import org.tolchain.planar.outline.Element;
import org.tolchain.planar.outline.PartOutline;
import org.tolchain.planar.outline.Plane;
import org.tolchain.planar.solver.Term;

/** Writes what a part's frames say: where they put its features, and how they tilt and thicken its surfaces. */
final class PartFrames {
    private final PartGeometry geometry;
    private final Variations variations;
    private final Document document;
    private final String copy;
    private final Map<Subject, List<Frame>> frames = new LinkedHashMap<>();
    private final Map<String, Subject> datums = new HashMap<>();
    private final Map<Frame, DatumFrame> gauges = new HashMap<>();

    /** For each tilted flat, the subject about whose middle it tilts. */
    private final Map<Element, Subject> tilting = new HashMap<>();

    private final Map<Subject, Term> tilts = new HashMap<>();
    private final Map<Element, Term> growths = new HashMap<>();
    private final TrueShape truth;

    PartFrames(PartGeometry geometry, Variations variations, List<Angle> angles, MadePart.Drawing drawing) {
        this.geometry = geometry;
        this.variations = variations;
        document = drawing.document();
        PartOutline outline = geometry.outline;
        copy = outline.part().copy();
        outline.dimensioned().forEach((direction, features) -> {
            features.frames()
                    .forEach((frame, targets) -> targets.stream()
                            .map(target -> Subject.of(target, outline, direction))
                            .filter(subject -> !(subject.element() instanceof Element.Corner))
                            .map(subject -> frames.computeIfAbsent(subject, key -> new ArrayList<>()))
                            .filter(own -> !own.contains(frame))
                            .forEach(own -> own.add(frame)));
            features.datums()
                    .forEach((letter, target) -> datums.putIfAbsent(letter, Subject.of(target, outline, direction)));
        });
        List<Element> wanted = Stream.concat(frames.keySet().stream(), datums.values().stream())
                .flatMap(subject -> Stream.concat(Stream.of(subject.element()), subject.sides().stream()))
                .toList();
        truth = new TrueShape(
                outline,
                frames.isEmpty() ? List.of() : angles,
                frames.isEmpty() ? List.of() : wanted,
                drawing,
                variations.scale);
        frames.forEach(this::prepare);
        frames.forEach(this::locate);
        frames.forEach(this::tilt);
    }

    boolean isDatum(Element element) {
        return datums.values().stream()
                .anyMatch(datum ->
                        datum.element().equals(element) || datum.sides().contains(element));
    }

    boolean isLocated(Element element) {
        return frames.entrySet().stream()
                .anyMatch(own -> (own.getKey().element().equals(element)
                                || own.getKey().sides().contains(element))
                        && locating(own.getValue()).findAny().isPresent());
    }

    private static Stream<Frame> locating(List<Frame> own) {
        return own.stream().filter(frame -> frame.characteristic().locates());
    }

    private static Optional<Frame> tightest(Stream<Frame> frames) {
        return frames.min(comparingDouble(Frame::tolerance).thenComparing(Frame::id));
    }

    private static Stream<Frame> orienting(List<Frame> own) {
        return own.stream().filter(frame -> frame.characteristic().kind() == Characteristic.Kind.ORIENTATION);
    }

    /** Surfaces come first, since datums are taken on them. */
    private void prepare(Subject subject, List<Frame> own) {
        boolean located = locating(own).findAny().isPresent();
        if (subject.element() instanceof Element.Flat flat) {
            Stream.concat(Stream.of(flat), subject.sides().stream()).forEach(side -> tilting.put(side, subject));
            tilts.put(subject, geometry.unknown(flat, Freedom.Kind.ANGLE));
        }
        Cause.Size size = subject.size();
        boolean envelope = size == null
                ? isInAnEnvelope(subject.element())
                : document.get(Dimension.class, size.id().source()).size().hasEnvelope();
        List<Frame> thickening = new ArrayList<>();
        if (!envelope && document.header().standard() == Document.Standard.ISO && (size != null || !located)) {
            tightest(own.stream().filter(frame -> isOfForm(frame) && !FrameRules.isOfAnAxis(frame)))
                    .ifPresent(thickening::add);
        }
        // Seen end-on, a pin that leans takes more room; seen from the side, it tilts.
        if (size != null && !located) {
            tightest(orienting(own))
                    .or(() -> tightest(
                            own.stream().filter(frame -> !envelope && isOfForm(frame) && FrameRules.isOfAnAxis(frame))))
                    .filter(frame -> isOfForm(frame) || subject.element() instanceof Element.Centre)
                    .ifPresent(thickening::add);
        }
        for (Frame frame : thickening) {
            Term more = variations.length(
                    subject.zone(size == null ? Cause.Effect.GROWTH : Cause.Effect.ROOM, frame, copy), 0);
            for (Element side :
                    size == null && subject.sides().isEmpty() ? List.of(subject.element()) : subject.sides()) {
                double sense = side instanceof Element.Flat flat
                        ? (size == null
                                ? 1
                                : -0.5 * Math.signum(flat.off(subject.element().at())))
                        : side instanceof Element.Rim rim && size == null ? rim.convex() : 0.5;
                growths.merge(side, more.times(sense), Term::plus);
            }
        }
    }

    private static boolean isOfForm(Frame frame) {
        return frame.characteristic().kind() == Characteristic.Kind.FORM;
    }

    private boolean isInAnEnvelope(Element element) {
        return geometry.outline.part().callouts().stream()
                .anyMatch(callout -> document.get(Dimension.class, callout.id().source())
                                .size()
                                .hasEnvelope()
                        && Stream.of(
                                        callout.placement().from(),
                                        callout.placement().to())
                                .anyMatch(end -> Plane.distance(element, end)
                                        <= geometry.outline.precision().tolerance()));
    }

    /** The frame that says most of where the feature is; of two that say as much, the tighter. */
    private Optional<Frame> locator(List<Frame> own) {
        return locating(own)
                .filter(frame -> frame.gauging().refines() == null)
                .min(Comparator.<Frame>comparingLong(frame -> -frame.letters().stream()
                                .filter(datums::containsKey)
                                .count())
                        .thenComparingDouble(Frame::tolerance)
                        .thenComparing(Frame::id));
    }

    private void locate(Subject subject, List<Frame> own) {
        Frame frame = locator(own).orElse(null);
        if (frame == null) {
            return;
        }
        Frame tighter = tightest(locating(own).filter(other -> other.tolerance() < frame.tolerance()))
                .orElse(frame);
        Cause pattern = new Cause.Pattern(frame, tighter, copy);
        boolean refined = tighter.gauging().refines() != null;
        DatumFrame gauge = gauge(refined ? frame : tighter, subject);
        Cause stray = subject.zone(Cause.Effect.STRAY, tighter, copy);
        List<Cause> strays = refined ? List.of(pattern, stray) : List.of(stray);
        // Where the tighter frame's datums leave off, its features stray together within the wider zone.
        for (Point way : refined || tighter.equals(frame) ? List.<Point>of() : gauge.freeWays()) {
            Vector apart =
                    gauge.of(subject.element()).minus(gauge(frame, subject).of(subject.element()));
            geometry.add(
                    Equation.Precedence.FRAME,
                    apart.minus(variations.round(pattern)).dot(way));
        }
        boolean ofSurface = tighter.characteristic().kind() == Characteristic.Kind.PROFILE
                && !subject.sides().isEmpty();
        List<Cause.Zone> both = IntStream.of(1, 2)
                .mapToObj(i -> new Cause.Zone(
                        Cause.Effect.STRAY,
                        tighter,
                        2 * subject.zone(Cause.Effect.STRAY, frame, copy).instance() - 2 + i,
                        copy,
                        null))
                .toList();
        if (subject.element() instanceof Element.Centre centre) {
            Vector off = geometry.point(centre).minus(gauge.of(centre));
            for (Cause each : ofSurface ? List.of(new Cause.Crests(both.get(0), both.get(1))) : strays) {
                off = off.minus(variations.round(each));
            }
            geometry.add(Equation.Precedence.FRAME, off.x());
            geometry.add(Equation.Precedence.FRAME, off.y());
            if (ofSurface) {
                Term grown = variations.length(both.get(0), 0).plus(variations.length(both.get(1), 0));
                geometry.add(
                        Equation.Precedence.FRAME,
                        geometry.radius(centre.rim())
                                .plus(-truth.radius(centre))
                                .minus(grown.times(centre.rim().convex() < 0 ? -0.5 : 0.5)));
            }
        } else if (ofSurface) {
            IntStream.of(0, 1).forEach(i -> locate(subject.sides().get(i), gauge, List.of(both.get(i))));
        } else {
            locate(subject.element(), gauge, strays);
        }
    }

    private void locate(Element element, DatumFrame gauge, List<Cause> strays) {
        if (element instanceof Element.Flat flat) {
            Line line = geometry.line(flat);
            geometry.addTurn(Equation.Precedence.FRAME, 0, line.turn(), gauge.turnOf(flat));
            geometry.add(
                    Equation.Precedence.FRAME,
                    strays.stream()
                            .map(stray -> variations.length(stray, 0))
                            .reduce(line.off(gauge.of(flat)), Term::plus));
        }
    }

    /** About its middle, each end by the stray. Runout of a shoulder is such a tilt too. */
    private void tilt(Subject subject, List<Frame> own) {
        if (!(subject.element() instanceof Element.Flat flat)) {
            return;
        }
        Term tilt = requireNonNull(tilts.get(subject));
        Term ideal = geometry.line(flat).turn();
        tightest(Stream.concat(
                        orienting(own),
                        locator(own).filter(frame -> gauge(frame, subject).onlyOrients(flat)).stream()))
                .filter(frame -> flat.length() > 0)
                .ifPresent(frame -> {
                    Term upright = gauge(frame, subject).turnOf(flat);
                    Term stray = variations.length(subject.zone(Cause.Effect.STRAY, frame, copy), 0);
                    geometry.addTurn(Equation.Precedence.FRAME, 0, tilt, upright.plus(stray.times(2 / flat.length())));
                    geometry.addTurn(Equation.Precedence.ANGLE, Double.MAX_VALUE, ideal, upright);
                });
        geometry.addTurn(Equation.Precedence.FRAME, 1, tilt, ideal);
    }

    /** Frames with the same datums are gauged at once, so the first of them lends its name to the shift of all. */
    private DatumFrame gauge(Frame frame, Subject subject) {
        boolean alone = frame.gauging().separate() || frame.datums().isEmpty();
        Frame owner = frames.values().stream()
                .flatMap(List::stream)
                .filter(other -> !alone
                        && other.datums().equals(frame.datums())
                        && !other.gauging().separate()
                        && other.gauging().refines() == null
                        && other.characteristic().locates()
                                == frame.characteristic().locates())
                .min(Comparator.comparing(Frame::id))
                .orElse(frame);
        // Only the features of one frame are held to each other where the datums leave off.
        return gauges.computeIfAbsent(
                frame,
                key -> new DatumFrame(
                        geometry,
                        truth,
                        frame.datums().stream()
                                .map(reference -> reference.letters().stream()
                                        .filter(letter ->
                                                datums.containsKey(letter) && !subject.equals(datums.get(letter)))
                                        .map(letter -> datum(owner, reference, letter))
                                        .toList())
                                .filter(features -> !features.isEmpty())
                                .toList(),
                        subject.element()));
    }

    private DatumFrame.Datum datum(Frame owner, Frame.Reference reference, String letter) {
        Subject subject = requireNonNull(datums.get(letter));
        Cause shift = new Cause.Shift(
                owner, reference, letter, copy, subject.size(), frames.getOrDefault(subject, List.of()));
        boolean firm = reference.modifier() == Frame.Modifier.RFS;
        return new DatumFrame.Datum() {
            @Override
            public Subject subject() {
                return subject;
            }

            @Override
            public Line surface() {
                return tilted((Element.Flat) subject.element());
            }

            @Override
            public Term shift() {
                return firm ? geometry.terms.constant(0) : variations.length(shift, 0);
            }

            @Override
            public Vector roundShift() {
                return firm ? Vector.of(geometry.terms, Point.ORIGIN) : variations.round(shift);
            }
        };
    }

    private Line tilted(Element.Flat flat) {
        Subject subject = tilting.get(flat);
        return subject == null
                ? geometry.line(flat)
                : geometry.line(flat)
                        .tilted(
                                requireNonNull(tilts.get(subject)),
                                subject.element().at());
    }

    /** What another part meets. */
    Line surface(Element.Flat flat) {
        return tilted(flat).moved(growths.getOrDefault(flat, geometry.terms.constant(0)));
    }

    Term radius(Element.Rim rim) {
        return geometry.radius(rim).plus(growths.getOrDefault(rim, geometry.terms.constant(0)));
    }
}
