package org.tolchain.drawing;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tolchain.drawing.plane.Motion;
import org.tolchain.drawing.plane.Point;
import org.tolchain.notice.BadInput;
import org.tolchain.size.Size;
import org.tolchain.stack.Requirement;
import org.tolchain.stack.Settings;
import org.tolchain.stack.Stack;
import org.tolchain.stack.formula.Formula;

/**
 * A stack as the designer asked for it. Its links are found anew after every edit.
 *
 * @param placed where its result stands on the drawing, if it does
 */
public record StackSpec(
        String id,
        String name,
        Requirement requirement,
        Settings settings,
        Source source,
        @Nullable Point placed,
        @Nullable Sweep sweep)
        implements Item {
    private static final Requirement NO_INTERFERENCE = new Requirement(0, Double.POSITIVE_INFINITY);

    public sealed interface Source {
        Source remapped(Remap remap);
    }

    /** What is measured between two picks. */
    public enum Measure {
        /** {@code to} minus {@code from}, along a direction. */
        ALONG,
        /** The clearance, which is negative where the faces overlap. */
        GAP,
        DISTANCE,
        /** Anticlockwise, from the first face's outward normal to the second's. */
        ANGLE;

        /** As a document or a command names it. */
        public static Measure named(String word) {
            return Stream.of(GAP, DISTANCE, ANGLE)
                    .filter(measure -> measure.name().equalsIgnoreCase(word))
                    .findFirst()
                    .orElseThrow(() -> new BadInput(BadInput.quote(word) + " is not gap, distance or angle"));
        }
    }

    /** A load that takes a part as far as it can go, in degrees. */
    public record Push(String part, double direction) {}

    /** Between two faces. The direction is in degrees, or null where the faces give it. */
    public record Picked(
            PartPoint from,
            PartPoint to,
            Measure measure,
            @Nullable Double direction,
            List<String> via,
            List<Push> pushes)
            implements Source {
        public Picked {
            BadInput.unless(measure != Measure.ALONG || direction != null, "\"direction\" is missing");
            BadInput.unless(
                    measure != Measure.GAP || direction == null,
                    "a gap is square to its faces, and takes no \"direction\"");
            BadInput.unless(measure != Measure.ANGLE || direction == null, "an angle takes no \"direction\"");
            via = List.copyOf(via);
            pushes = List.copyOf(pushes);
        }

        public static Picked along(PartPoint from, PartPoint to, double direction) {
            return new Picked(from, to, Measure.ALONG, direction, List.of(), List.of());
        }

        public static Picked measuring(Measure measure, PartPoint from, PartPoint to) {
            return new Picked(from, to, measure, null, List.of(), List.of());
        }

        public Picked through(List<String> dimensions) {
            return new Picked(from, to, measure, direction, dimensions, pushes);
        }

        public Picked pushing(List<Push> others) {
            return new Picked(from, to, measure, direction, via, others);
        }

        /** The same picks, measured in another way. */
        public Picked as(Measure other, @Nullable Double itsDirection) {
            return new Picked(from, to, other, itsDirection, via, pushes);
        }

        public Picked reversed() {
            return new Picked(to, from, measure, direction, via, pushes);
        }

        /** With its directions turned as the drawing was. */
        public Picked turned(Motion motion) {
            return new Picked(
                    from,
                    to,
                    measure,
                    direction == null ? null : motion.ofAngle(direction),
                    via,
                    pushes.stream()
                            .map(push -> new Push(push.part(), motion.ofAngle(push.direction())))
                            .toList());
        }

        @Override
        public Picked remapped(Remap remap) {
            return new Picked(
                    remap.point(from),
                    remap.point(to),
                    measure,
                    direction,
                    via.stream()
                            .flatMap(id -> remap.wanted(new Ref(Dimension.class, id)).stream())
                            .toList(),
                    pushes.stream()
                            .flatMap(push -> remap
                                    .wanted(new Ref(Part.class, push.part()))
                                    .map(part -> new Push(part, push.direction()))
                                    .stream())
                            .toList());
        }
    }

    /** A loop that is traced face by face. Its value is the last face's place less the first's, along the direction. */
    public record Traced(List<PartPoint> faces, double direction) implements Source {
        public Traced {
            BadInput.unless(faces.size() >= 2 && faces.size() <= 200, "a traced loop has from 2 to 200 faces");
            faces = List.copyOf(faces);
        }

        @Override
        public Traced remapped(Remap remap) {
            return new Traced(faces.stream().map(remap::point).toList(), direction);
        }
    }

    public record Listed(List<Entry> entries) implements Source {
        public Listed {
            entries = List.copyOf(entries);
        }

        public Listed plus(Entry entry) {
            return new Listed(Stream.concat(entries.stream(), Stream.of(entry)).toList());
        }

        @Override
        public Listed remapped(Remap remap) {
            return new Listed(
                    entries.stream().map(entry -> entry.remapped(remap)).toList());
        }
    }

    /** A formula, and the unit that its result is shown in, which may be empty. */
    public record Computed(Formula formula, String unit) implements Source {
        @Override
        public Computed remapped(Remap remap) {
            formula.variables()
                    .forEach(variable -> BadInput.unless(
                            remap.dimension(variable.id()).equals(variable.id()),
                            "a formula names " + variable.id() + ", which must keep its id"));
            return this;
        }
    }

    /** A line of a listed stack. */
    public sealed interface Entry {
        String id();

        double sensitivity();

        Entry withSensitivity(double other);

        Entry remapped(Remap remap);
    }

    /** A dimension to which {@code count} parts are made, each varying on its own. */
    public record OfDimension(String id, double sensitivity, int count) implements Entry {
        public OfDimension {
            BadInput.unless(count >= 1 && count <= Stack.MOST_LINKS, "count is a whole number from 1 to 2,000");
        }

        public OfDimension(String id, double sensitivity) {
            this(id, sensitivity, 1);
        }

        @Override
        public OfDimension withSensitivity(double other) {
            return new OfDimension(id, other, count);
        }

        @Override
        public OfDimension remapped(Remap remap) {
            return new OfDimension(remap.dimension(id), sensitivity, count);
        }
    }

    public record OfFrame(String id, double sensitivity) implements Entry {
        @Override
        public OfFrame withSensitivity(double other) {
            return new OfFrame(id, other);
        }

        @Override
        public OfFrame remapped(Remap remap) {
            return new OfFrame(remap.needed(new Ref(Frame.class, id)), sensitivity);
        }
    }

    /** The float of a pin in a hole. */
    public record PinFloat(String id, String hole, String pin, double sensitivity) implements Entry {
        @Override
        public PinFloat withSensitivity(double other) {
            return new PinFloat(id, hole, pin, other);
        }

        @Override
        public PinFloat remapped(Remap remap) {
            return new PinFloat(id, remap.dimension(hole), remap.dimension(pin), sensitivity);
        }
    }

    public static StackSpec of(String id, Source source) {
        return new StackSpec(id, "", Requirement.NONE, Settings.DEFAULT, source, null, null);
    }

    public String label() {
        return name.isEmpty() ? id : name;
    }

    public boolean isGap() {
        return source instanceof Picked picked && picked.measure() == Measure.GAP;
    }

    /** The limits that count: a gap that is given none must not interfere. */
    public Requirement required() {
        return isGap() && !requirement.isSet() ? NO_INTERFERENCE : requirement;
    }

    public String unit(Document document) {
        if (source instanceof Computed computed) {
            return computed.unit();
        }
        boolean angles = source instanceof Listed listed
                && !listed.entries().isEmpty()
                && listed.entries().stream()
                        .allMatch(entry -> entry instanceof OfDimension
                                && document.find(Dimension.class, entry.id())
                                        .filter(size -> size.size().measure() == Size.Measure.ANGLE)
                                        .isPresent());
        return angles || (source instanceof Picked picked && picked.measure() == Measure.ANGLE)
                ? "°"
                : document.unit().toString();
    }

    public StackSpec withName(String other) {
        return new StackSpec(id, other, requirement, settings, source, placed, sweep);
    }

    public StackSpec with(Requirement other) {
        return new StackSpec(id, name, other, settings, source, placed, sweep);
    }

    public StackSpec with(Settings other) {
        return new StackSpec(id, name, requirement, other, source, placed, sweep);
    }

    public StackSpec with(Source other) {
        return new StackSpec(id, name, requirement, settings, other, placed, sweep);
    }

    /** Changes a picked stack; any other stays as it is. */
    public StackSpec repicked(UnaryOperator<Picked> change) {
        return source instanceof Picked picked ? with(change.apply(picked)) : this;
    }

    public StackSpec placedAt(@Nullable Point other) {
        return new StackSpec(id, name, requirement, settings, source, other, sweep);
    }

    public StackSpec swept(@Nullable Sweep other) {
        return new StackSpec(id, name, requirement, settings, source, placed, other);
    }

    @Override
    public StackSpec remapped(Remap remap) {
        return with(source.remapped(remap))
                .swept(sweep == null ? null : sweep.remapped(remap).orElse(null));
    }
}
