package org.tolchain.chain;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.tolchain.drawing.Attachment;
import org.tolchain.drawing.Characteristic;
import org.tolchain.drawing.Datum;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.Frame;
import org.tolchain.drawing.FrameRules;
import org.tolchain.drawing.Part;
import org.tolchain.drawing.Ref;
import org.tolchain.notice.BadInput;
import org.tolchain.notice.Warning;
import org.tolchain.process.Machining;
import org.tolchain.process.SizeLimits;
import org.tolchain.size.Decimals;
import org.tolchain.size.Interval;
import org.tolchain.size.Size;
import org.tolchain.stack.Link;
import org.tolchain.stack.Settings;
import org.tolchain.stats.Sample;
import org.tolchain.stats.Shape;

/** Collects the rows of one stack, with the warnings that they give. */
final class Rows {
    private final Document document;
    private final double temperature;
    private final double tail;
    private final Map<String, LinkRow> rows = new LinkedHashMap<>();
    private final Set<Warning> warnings = new LinkedHashSet<>();

    Rows(Document document, Settings settings) {
        this.document = document;
        temperature = settings.temperature();
        tail = settings.tail();
    }

    List<LinkRow> all() {
        return List.copyOf(rows.values());
    }

    List<Warning> warnings() {
        return List.copyOf(warnings);
    }

    void warn(String code, String message) {
        warnings.add(new Warning(code, message));
    }

    private void add(LinkRow row) {
        rows.merge(
                row.id(),
                row,
                (old, next) -> old.source().equals(next.source())
                        ? old.withSensitivity(Decimals.sum(old.sensitivity(), next.sensitivity()))
                        : LinkRow.fault(
                                row.id(),
                                row.source(),
                                row.name(),
                                0,
                                "two different links have the id " + BadInput.quote(row.id())));
    }

    /** A fault in one row must not hide the others. */
    private void attempt(String id, Ref source, String name, double sensitivity, Runnable adding) {
        try {
            adding.run();
        } catch (BadInput e) {
            rows.put(id, LinkRow.fault(id, source, name, sensitivity, e.getMessage()));
        }
    }

    void dimension(Dimension dimension, String tag, double sensitivity) {
        String id = dimension.id() + tag;
        attempt(id, dimension.ref(), dimension.label() + tag, sensitivity, () -> {
            SizeLimits size = limits(dimension);
            Machining process = dimension.process();
            double nominal = dimension.size().nominalIn(document.unit());
            Interval band = band(dimension, size.limits());
            Shape shape = document.shapeOf(dimension);
            checkData(dimension, shape, size.limits());
            Link link = new Link(
                    id,
                    dimension.label() + tag,
                    sensitivity,
                    nominal,
                    size.limits(),
                    band,
                    shape,
                    shape.on(band),
                    process.meanShift(),
                    size.origin());
            if (size.isGeneral()) {
                warn("general-tolerance", dimension.described() + " takes the " + size.origin() + ".");
            }
            process.shortfall(nominal, size.limits())
                    .ifPresent(why -> warn("beyond-process", dimension.described() + ": " + why + "."));
            if (!dimension.isToScale(document.unit())) {
                warn(
                        "not-to-scale",
                        "%s is drawn %s long; the written size counts."
                                .formatted(
                                        dimension.described(),
                                        Decimals.upTo(
                                                requireNonNull(dimension.placement())
                                                        .measured(),
                                                4)));
            }
            add(LinkRow.of(dimension.ref(), link.times(growth(dimension)), size.isGeneral()));
        });
    }

    private void checkData(Dimension dimension, Shape shape, Interval limits) {
        int values = shape instanceof Shape.Together together
                ? together.joint().rows().size()
                : shape instanceof Shape.Kernel ? shape.numbers().size() : 0;
        if (values > 0) {
            Sample.tooFew(values, tail).ifPresent(why -> warn("few-values", dimension.label() + ": " + why));
        }
        if (shape.isAbsolute() && Math.abs(shape.on(limits).mean() - limits.middle()) > limits.halfWidth()) {
            warn(
                    "data-off-limits",
                    "The measured mean of " + dimension.described()
                            + " is outside its limits. The measurements count; they do not follow the size.");
        }
    }

    private Interval band(Dimension dimension, Interval limits) {
        try {
            return dimension.process().tolerance() == null
                    ? limits
                    : dimension
                            .process()
                            .band(
                                    limits,
                                    FrameRules.flatness(dimension, document)
                                            .map(Frame::tolerance)
                                            .orElse(null));
        } catch (BadInput e) {
            throw e.at("dimension " + dimension.described());
        }
    }

    private SizeLimits limits(Dimension dimension) {
        return document.limits(dimension)
                .orElseThrow(() -> new BadInput("dimension " + dimension.described()
                        + (!dimension.size().binds()
                                ? " is a reference or a note, and has no tolerance"
                                : document.header().generalTolerance() == null
                                        ? " has no tolerance; give it one, or set a general tolerance"
                                        : " has no tolerance, and the general tolerance does not cover it")));
    }

    private double growth(Dimension dimension) {
        if (temperature == 20 || dimension.size().measure() == Size.Measure.ANGLE) {
            return 1;
        }
        Double expansion =
                document.find(Part.class, dimension.part()).map(Part::expansion).orElse(null);
        if (expansion == null) {
            warn(
                    "no-expansion",
                    "%s is taken at 20 °C: %s."
                            .formatted(
                                    dimension.label(),
                                    dimension.part().isEmpty()
                                            ? "it belongs to no part"
                                            : document.partName(dimension.part()) + " has no expansion"));
            return 1;
        }
        return 1 + expansion * 1e-6 * (temperature - 20);
    }

    /** ± (largest hole − smallest pin)/2. */
    void play(String id, Dimension hole, Dimension pin, double sensitivity) {
        String name = "float of " + pin.label() + " in " + hole.label();
        attempt(id, hole.ref(), name, sensitivity, () -> {
            double clearance = Decimals.sum(
                    limits(hole).limits().upper() * growth(hole),
                    -limits(pin).limits().lower() * growth(pin));
            if (clearance <= 0) {
                warn(
                        "no-float",
                        pin.described() + " is never smaller than the hole " + hole.described()
                                + ", so it cannot float.");
            }
            add(LinkRow.of(
                    hole.ref(),
                    zone(id, sensitivity, Math.max(0, clearance), new Shape.Uniform())
                            .described(name, "largest hole less smallest pin")));
        });
    }

    void missing(String dimension, BadInput fault) {
        add(LinkRow.fault(dimension, new Ref(Dimension.class, dimension), dimension, 0, fault.getMessage()));
    }

    void idle(Frame frame, String reason) {
        rows.putIfAbsent(frame.id(), LinkRow.idle(frame, reason));
    }

    /** @param shifts says which datum features can shift along the stack */
    void frame(Frame frame, String tag, double sensitivity, Predicate<Dimension> shifts) {
        String id = frame.id() + tag;
        FrameRules.faults(frame, document)
                .forEach(fault -> warn("illegal-frame", "Frame " + frame.id() + ": " + fault));
        Double lever = frame.lever();
        boolean tilts = frame.characteristic().kind() == Characteristic.Kind.ORIENTATION;
        if (!frame.characteristic().locates() && !(tilts && lever != null)) {
            idle(
                    frame,
                    tilts
                            ? "orientation lies within size and location; give it a lever ratio if it tilts the gap"
                            : formReason(frame));
            return;
        }
        double factor = tilts && lever != null ? sensitivity * lever : sensitivity;
        attempt(id, frame.ref(), frame.label(), factor, () -> {
            Double outward = frame.outward();
            Link zone = outward == null
                    ? zone(id, factor, frame.tolerance(), Shape.standard())
                    : Link.of(
                            id,
                            factor,
                            0,
                            new Interval(Decimals.sum(outward, -frame.tolerance()), outward),
                            Shape.standard());
            add(LinkRow.of(
                    frame.ref(),
                    zone.described(
                            frame.label() + tag,
                            frame.attachment().feature() == null
                                    ? ""
                                    : "on "
                                            + featureOf(frame.attachment(), "it")
                                                    .label())));
            if (frame.modifier() != Frame.Modifier.RFS) {
                Dimension feature =
                        featureOf(frame.attachment(), "frame " + frame.id() + " is at " + frame.modifier() + " but");
                add(LinkRow.of(
                        frame.ref(),
                        zone(id + ":bonus", factor, width(feature), Shape.standard())
                                .described(
                                        "bonus at " + frame.modifier(), "the size tolerance of " + feature.label())));
            }
            frame.datums().stream()
                    .filter(reference -> reference.modifier() != Frame.Modifier.RFS)
                    .forEach(reference -> shift(frame, reference, factor, shifts));
        });
    }

    private String formReason(Frame frame) {
        boolean modelled = document.dimensions().stream()
                .anyMatch(d -> d.process().tolerance() != null
                        && FrameRules.flatness(d, document).equals(Optional.of(frame)));
        return modelled ? "flatness acts through the flatness model" : "form lies within size";
    }

    /** From the boundary to the far limit is the size tolerance plus the datum feature's own geometric tolerance. */
    private void shift(Frame frame, Frame.Reference reference, double sensitivity, Predicate<Dimension> shifts) {
        Dimension feature = featureOf(
                document.get(Datum.class, reference.datum()).attachment(),
                "frame " + frame.id() + " names " + reference + " but that datum");
        double own = document.frames().stream()
                .filter(other -> feature.id().equals(other.attachment().feature())
                        && !other.equals(frame)
                        && setsBoundary(other))
                .mapToDouble(Frame::tolerance)
                .max()
                .orElse(0);
        if (shifts.test(feature)) {
            add(LinkRow.of(
                    frame.ref(),
                    zone(
                                    frame.id() + ":shift-" + reference.datum(),
                                    sensitivity,
                                    Decimals.sum(width(feature), own),
                                    new Shape.Uniform())
                            .described("shift of datum " + reference, "from " + feature.label() + " to its boundary")));
        }
    }

    /** The form of a surface stays within the size limits; that of an axis does not. */
    private static boolean setsBoundary(Frame frame) {
        return frame.characteristic().kind() != Characteristic.Kind.FORM
                || frame.characteristic() == Characteristic.STRAIGHTNESS
                || frame.modifier() != Frame.Modifier.RFS;
    }

    private double width(Dimension dimension) {
        Interval limits = limits(dimension).limits();
        return Decimals.sum(limits.upper(), -limits.lower());
    }

    private Dimension featureOf(Attachment seat, String subject) {
        return document.find(Dimension.class, seat.feature())
                .orElseThrow(() -> new BadInput(subject + " is not attached to a size"));
    }

    private static Link zone(String id, double sensitivity, double width, Shape shape) {
        return Link.of(id, sensitivity, 0, Interval.around(0, width / 2), shape);
    }
}
