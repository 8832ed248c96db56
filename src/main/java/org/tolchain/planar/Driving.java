package org.tolchain.planar;

import static java.util.stream.Collectors.toMap;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.tolchain.drawing.Attachment;
import org.tolchain.drawing.Datum;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.Entity;
import org.tolchain.drawing.Frame;
import org.tolchain.drawing.Item;
import org.tolchain.drawing.Part;
import org.tolchain.drawing.Placement;
import org.tolchain.drawing.Remap;
import org.tolchain.drawing.edit.Moving;
import org.tolchain.drawing.edit.Tolerancing;
import org.tolchain.drawing.plane.Crossings;
import org.tolchain.drawing.plane.Curve;
import org.tolchain.drawing.plane.Motion;
import org.tolchain.drawing.plane.Point;
import org.tolchain.notice.BadInput;
import org.tolchain.planar.outline.Angle;
import org.tolchain.planar.shape.Cause;
import org.tolchain.planar.shape.Pose;
import org.tolchain.planar.solver.Solution;
import org.tolchain.planar.solver.Term;

/** Turns a driver, and moves the drawing's parts with it as they are drawn. Not for two threads. */
public final class Driving {
    private final Setup setup;
    private final Angle driver;
    private final Constraints constraints;
    private final Term angle;
    private Solution reached;

    private Driving(Setup setup, Angle driver) {
        this.setup = setup;
        this.driver = driver;
        constraints = new Constraints(
                setup,
                setup.connected(joint -> false),
                setup.drawing(List.of(), Set.of()),
                List.of(),
                parts -> parts.poses.values().stream()
                        .flatMap(pose -> pose.unknowns().stream())
                        .toList());
        new Plays(constraints, constraints.nominal).checkContradictions();
        angle = constraints.parts.variations.variable(new Cause.Size(driver.id(), "", null), 0);
        reached = Solution.drawn(constraints.nominal.program());
    }

    /** Refuses a driver that the other joints leave nothing to turn. */
    public static Driving of(Setup setup, Angle driver) {
        try {
            return new Driving(setup, driver);
        } catch (Obstacle.Met met) {
            throw new BadInput("It cannot be turned: " + met.obstacle().reason() + ".");
        }
    }

    /** In degrees. It may have gone round more than once. */
    public double angle() {
        return reached.of(angle);
    }

    /** Goes by whole degrees, as far as the mechanism can, until the moving leg points at a place. */
    public void turnToward(Point place) {
        boolean firstMoves = movesFirstLeg(driver, setup.ground());
        Angle.Leg still = firstMoves ? driver.second() : driver.first();
        Motion motion = motion(still.element().part());
        double wanted = driver.sign()
                * (firstMoves ? -1 : 1)
                * (place.minus(motion.of(driver.vertex())).angle()
                        - motion.ofVector(still.way()).angle());
        double target = Math.rint(angle() + Math.IEEEremainder(wanted - angle(), 360));
        // An angle of 0 cannot be drawn.
        target += target % 360 == 0 ? 1 : 0;
        for (Optional<Solution> next = reached.movedTo(Map.of(angle, target));
                ;
                next = reached.movedTo(Map.of(angle, target))) {
            if (next.isPresent() || Math.abs(target - angle()) < 1.5) {
                reached = next.orElse(reached);
                return;
            }
            target = Math.rint((angle() + target) / 2);
        }
    }

    private static boolean movesFirstLeg(Angle driver, String ground) {
        return driver.second().element().part().equals(ground)
                || driver.second().kind() == Angle.Kind.DIRECTION;
    }

    /** The end of the leg that moves, by which a driver is dragged. */
    public static Point handle(Angle driver, String ground) {
        return movesFirstLeg(driver, ground)
                ? driver.placement().from()
                : driver.placement().to();
    }

    private Motion motion(String part) {
        Pose pose = constraints.parts.poses.get(part);
        return pose == null || part.equals(setup.ground()) ? Motion.NONE : pose.motion(reached::of);
    }

    /** The document with its parts where they have gone, and all that is on them. */
    public Document document() {
        Document document = setup.document();
        Map<String, String> owners = new HashMap<>();
        constraints.parts.poses.keySet().stream()
                .filter(part -> document.placing(part).like().equals(part))
                .forEach(part -> setup.plane()
                        .outline(part)
                        .part()
                        .callouts()
                        .forEach(callout -> owners.put(callout.id().source(), part)));
        Map<String, Angle> angles = setup.angles().stream()
                .filter(each -> each.id().copy().isEmpty())
                .collect(toMap(each -> each.id().source(), each -> each));
        Document moved = Document.empty(document.unit())
                .with(document.header())
                .withAll(document.items().stream()
                        .map(item -> moved(item, owners, angles))
                        .toList());
        return moved.edit(
                Dimension.class,
                driver.id().source(),
                size -> Tolerancing.withNominal(moved, size, (Math.rint(angle() * 1e6) / 1e6 % 360 + 360) % 360));
    }

    private Item moved(Item item, Map<String, String> owners, Map<String, Angle> angles) {
        if (item instanceof Entity entity) {
            return Moving.carried(item, motion(entity.part()));
        }
        if (item instanceof Dimension dimension) {
            Angle own = angles.get(dimension.id());
            return own != null && own.drives()
                    ? dimension.placed(opened(own))
                    : dimension.moved(motion(
                            own != null
                                    ? own.first().element().part()
                                    : owners.getOrDefault(dimension.id(), dimension.part())));
        }
        if (item instanceof Part part
                && !setup.document().placing(part.id()).like().equals(part.id())) {
            Part.Copy placing = setup.document().placing(part.id());
            return part.copying(Part.Copy.of(
                    placing.like(),
                    motion(placing.like()).inverse().then(placing.motion()).then(motion(part.id()))));
        }
        Attachment attachment = item instanceof Frame frame
                ? frame.attachment()
                : item instanceof Datum datum ? datum.attachment() : null;
        return attachment != null
                ? Moving.carried(
                        item,
                        motion(owners.getOrDefault(
                                attachment.feature(), setup.document().partOf(attachment))))
                : item.remapped(
                        Remap.ofPoints(on -> on.movedTo(motion(on.part()).of(on.at()))));
    }

    /** Each leg goes with its part, and the text stays in the middle of the arc. */
    private Placement opened(Angle each) {
        Motion first = motion(each.first().element().part());
        Motion second = motion(each.second().element().part());
        Placement drawn = each.placement();
        Curve one = new Curve.Segment(first.of(each.vertex()), first.of(drawn.from()));
        Curve other = new Curve.Segment(second.of(each.vertex()), second.of(drawn.to()));
        Point vertex = setup.plane().precision().same(one.start(), other.start())
                ? one.start()
                : Crossings.extended(one, other).stream().findFirst().orElse(one.start());
        Curve.Arc arc = Curve.Arc.fromTo(
                vertex,
                drawn.sweep().radius(),
                one.tangent(0).angle(),
                other.tangent(0).angle());
        return drawn.withEnds(
                        vertex.plus(one.end().minus(one.start())),
                        vertex.plus(other.end().minus(other.start())),
                        vertex)
                .withText(vertex.plus(Point.polar(
                        arc.radius(), arc.startAngle() + (each.sign() > 0 ? arc.sweep() : arc.sweep() - 360) / 2)));
    }
}
