package org.tolchain.drawing;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tolchain.drawing.plane.Point;
import org.tolchain.stack.Requirement;
import org.tolchain.stack.Settings;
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
        @Nullable Point placed) implements Item {
    public sealed interface Source {}

    /** Its value is {@code to} minus {@code from}, along the direction. */
    public record Picked(PartPoint from, PartPoint to, double direction, List<String> via) implements Source {
        public Picked {
            via = List.copyOf(via);
        }

        public Picked through(List<String> dimensions) {
            return new Picked(from, to, direction, dimensions);
        }
    }

    public record Listed(List<Entry> entries) implements Source {
        public Listed {
            entries = List.copyOf(entries);
        }

        public Listed plus(Entry entry) {
            return new Listed(Stream.concat(entries.stream(), Stream.of(entry)).toList());
        }
    }

    /** A formula, and the unit that its result is shown in, which may be empty. */
    public record Computed(Formula formula, String unit) implements Source {}

    /** A line of a listed stack. */
    public sealed interface Entry {
        String id();

        double sensitivity();

        default Entry withSensitivity(double other) {
            return this instanceof PinFloat play
                    ? new PinFloat(id(), play.hole(), play.pin(), other)
                    : this instanceof OfFrame ? new OfFrame(id(), other) : new OfDimension(id(), other);
        }
    }

    public record OfDimension(String id, double sensitivity) implements Entry {}

    public record OfFrame(String id, double sensitivity) implements Entry {}

    /** The float of a pin in a hole. */
    public record PinFloat(String id, String hole, String pin, double sensitivity) implements Entry {}

    public static StackSpec of(String id, Source source) {
        return new StackSpec(id, "", Requirement.NONE, Settings.DEFAULT, source, null);
    }

    public String label() {
        return name.isEmpty() ? id : name;
    }

    public String unit(Document document) {
        return source instanceof Computed computed
                ? computed.unit()
                : document.unit().toString();
    }

    public StackSpec withName(String other) {
        return new StackSpec(id, other, requirement, settings, source, placed);
    }

    public StackSpec with(Requirement other) {
        return new StackSpec(id, name, other, settings, source, placed);
    }

    public StackSpec with(Settings other) {
        return new StackSpec(id, name, requirement, other, source, placed);
    }

    public StackSpec with(Source other) {
        return new StackSpec(id, name, requirement, settings, other, placed);
    }

    public StackSpec placedAt(@Nullable Point other) {
        return new StackSpec(id, name, requirement, settings, source, other);
    }
}
