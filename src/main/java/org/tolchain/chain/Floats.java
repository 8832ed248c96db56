package org.tolchain.chain;

import static java.util.Comparator.comparingDouble;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.plane.Point;
import org.tolchain.size.Interval;

/** Finds the pins that sit in holes. */
final class Floats {
    /** Where the sides are not stated, a looser pin is taken to pass through its hole without being located by it. */
    private static final double LOOSEST_UNSTATED = 0.8;

    private Floats() {}

    static List<Step> of(Faces faces) {
        List<Step> floats = new ArrayList<>();
        for (Feature hole : faces.features()) {
            for (Feature pin : faces.features()) {
                if (!hole.part().equals(pin.part()) && sitsIn(faces, pin, hole)) {
                    floats.add(new Step(
                            Step.Kind.FLOAT,
                            faces.axis(hole),
                            faces.axis(pin),
                            hole.centre(),
                            pin.centre(),
                            hole.dimension(),
                            hole.tag(),
                            1,
                            hole,
                            pin));
                }
            }
        }
        return floats;
    }

    private static boolean sitsIn(Faces faces, Feature pin, Feature hole) {
        double clearance = hole.reach().length() - pin.reach().length();
        double tolerance = faces.sheet().tolerance();
        if (!faces.same(hole.centre().dot(faces.direction()), pin.centre().dot(faces.direction()))
                || clearance < -tolerance) {
            return false;
        }
        boolean stated = hole.dimension().statedSide().isPresent()
                && pin.dimension().statedSide().isPresent();
        if (!stated
                && (clearance <= tolerance
                        || pin.reach().length()
                                < LOOSEST_UNSTATED * hole.reach().length())) {
            return false;
        }
        Interval bore = length(faces, hole);
        Interval shank = length(faces, pin);
        double engaged = Math.min(bore.upper(), shank.upper()) - Math.max(bore.lower(), shank.lower());
        return ((hole.round() || pin.round()) ? engaged >= -tolerance : engaged > tolerance)
                && side(faces, hole).equals(Optional.of(Dimension.Side.INTERNAL))
                && side(faces, pin).equals(Optional.of(Dimension.Side.EXTERNAL));
    }

    private static Optional<Face.Mark> wall(Faces faces, Feature feature) {
        return faces.side(feature, 1).marks().stream()
                .filter(Face.Mark::isMaterial)
                .min(comparingDouble(mark -> mark.span().distance(feature.side(1))));
    }

    /** How far the feature runs across the direction. */
    private static Interval length(Faces faces, Feature feature) {
        Point across = faces.direction().left();
        return wall(faces, feature)
                .filter(mark -> !feature.round())
                .map(mark -> mark.extent(across))
                .orElse(Interval.around(feature.centre().dot(across), 0));
    }

    private static Optional<Dimension.Side> side(Faces faces, Feature feature) {
        return feature.dimension()
                .statedSide()
                .or(() -> wall(faces, feature)
                        .map(mark -> faces.sheet().outward(feature.part(), mark, faces.direction()))
                        .filter(outward -> outward != 0)
                        .map(outward -> outward > 0 ? Dimension.Side.EXTERNAL : Dimension.Side.INTERNAL));
    }
}
