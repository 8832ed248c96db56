package org.tolchain.planar;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.Placement;
import org.tolchain.graph.Blocks;
import org.tolchain.graph.DisjointSets;
import org.tolchain.planar.outline.Angle;
import org.tolchain.planar.outline.Joint;
import org.tolchain.planar.outline.Plane;
import org.tolchain.planar.shape.Cause;
import org.tolchain.planar.shape.MadePart;
import org.tolchain.stack.LinkId;

/**
 * An assembly made ready for solving, with one part held still.
 *
 * @param joints with the drivers
 * @param ranges what each cause can be
 */
public record Setup(
        Plane plane,
        Document document,
        String ground,
        List<Angle> angles,
        List<Joint> joints,
        double temperature,
        Function<Cause, Range> ranges) {

    /** What a cause can be. The half-width is NaN for a size with no tolerance, and 0 for one that is exact by intent. */
    public record Range(double nominal, double middle, double halfWidth) {}

    public static Setup of(
            Plane plane, Document document, String ground, double temperature, Function<Cause, Range> ranges) {
        List<Angle> angles = plane.angles(document, ground);
        return new Setup(
                plane,
                document,
                ground,
                angles,
                Stream.concat(
                                plane.joints().stream(),
                                angles.stream().filter(Angle::drives).map(Joint.Driver::new))
                        .toList(),
                temperature,
                ranges);
    }

    /** The joints on some way from the ground to a part; those of parts that only hang on say nothing of it. */
    Optional<List<Joint>> between(String part, Predicate<Joint> left) {
        return part.equals(ground)
                ? Optional.of(List.of())
                : new Blocks<>(
                                joints.stream().filter(left.negate()).toList(),
                                joint -> joint.first().part(),
                                joint -> joint.second().part(),
                                ground)
                        .to(part)
                        .map(blocks -> blocks.stream()
                                .flatMap(block -> block.edges().stream())
                                .toList());
    }

    /** The joints of all that hangs together with the ground. */
    List<Joint> connected(Predicate<Joint> left) {
        DisjointSets<String> joined = new DisjointSets<>();
        joints.stream()
                .filter(left.negate())
                .forEach(joint ->
                        joined.join(joint.first().part(), joint.second().part()));
        return joints.stream()
                .filter(joint -> !left.test(joint)
                        && joined.areJoined(ground, joint.first().part()))
                .toList();
    }

    /** Real size over drawn size, by the dimensions of the parts that these join. */
    double scale(List<Joint> some) {
        List<Dimension> sizes = Stream.concat(
                        Stream.of(ground),
                        some.stream()
                                .flatMap(joint -> Stream.of(
                                        joint.first().part(), joint.second().part())))
                .distinct()
                .flatMap(part -> plane.outline(part).part().callouts().stream())
                .map(callout -> document.get(Dimension.class, callout.id().source()))
                .toList();
        // One size that is written otherwise than drawn is an edit, not a scale.
        return sizes.size() < 3
                ? sizes.stream()
                        .flatMap(size -> Stream.ofNullable(size.placement()))
                        .mapToDouble(Placement::scale)
                        .findFirst()
                        .orElse(1)
                : Dimension.usualScale(sizes, document.unit()).orElse(1);
    }

    /** Where dimensions say the same, those that are wanted count first, then the tightest, and those passed over last. */
    MadePart.Drawing drawing(List<String> wanted, Set<LinkId> passedOver) {
        return new MadePart.Drawing(
                document,
                id -> {
                    Dimension dimension = document.get(Dimension.class, id.source());
                    double half = ranges.apply(new Cause.Size(id, dimension.part(), null))
                            .halfWidth();
                    return wanted.contains(id.source())
                            ? -1
                            : dimension.size().isBasic()
                                    ? 4e6
                                    : passedOver.contains(id)
                                            ? 3e6
                                            : Double.isNaN(half)
                                                    ? 2e6
                                                    : half + (dimension.size().isAssumed() ? 1e6 : 0);
                },
                temperature);
    }
}
