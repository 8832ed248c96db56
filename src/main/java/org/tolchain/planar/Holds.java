package org.tolchain.planar;

import static java.util.Comparator.comparingInt;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.tolchain.assembly.Callout;
import org.tolchain.assembly.Site;
import org.tolchain.drawing.plane.Point;
import org.tolchain.planar.outline.Angle;
import org.tolchain.planar.outline.Element;
import org.tolchain.planar.outline.Joint;
import org.tolchain.planar.shape.Cause;
import org.tolchain.planar.shape.Line;
import org.tolchain.planar.shape.Vector;
import org.tolchain.planar.solver.Elimination;
import org.tolchain.planar.solver.Term;

/**
 * Writes the equations of the joints. Those that are needed to hold the parts are taken in order of precedence, each with
 * a slack by which it may open; the others can only be overlapped or not, which seating decides. Not for two threads.
 */
final class Holds {
    /** A gap that may not be negative; it is a slack itself if it holds the parts. */
    record Gap(Joint joint, Term gap, boolean closed) {}

    /** A pin's offset in its hole, which may not be longer than the room. */
    record Offset(Joint joint, Term x, Term y, Term room) {}

    final List<Gap> gaps = new ArrayList<>();
    final List<Offset> offsets = new ArrayList<>();
    final Set<Term> slacks = new LinkedHashSet<>();

    /** For pins and drivers that hold the parts: a variable that stays 0, whose slope shows what they take part in. */
    final Map<Term, Joint> ties = new LinkedHashMap<>();

    /** The residuals of those that ask for what is settled already. */
    final Map<Term, Joint> spare = new LinkedHashMap<>();

    /** For each contact on a straight edge, how far it lies beyond that edge's ends; negative while it is on it. */
    final Map<Joint, Term> overhangs = new LinkedHashMap<>();

    final List<Joint> joints;

    private final PlacedParts parts;
    private final Elimination system;

    Holds(PlacedParts parts, List<Joint> joints) {
        this.parts = parts;
        this.joints = joints;
        system = parts.system;
        joints.stream()
                .sorted(comparingInt(Holds::precedence)
                        .thenComparingDouble(joint -> joint instanceof Joint.Faces faces ? -faces.length() : 0))
                .forEach(this::add);
    }

    private static int precedence(Joint joint) {
        if (joint instanceof Joint.Faces faces) {
            return faces.closed() ? 2 : 5;
        }
        return joint instanceof Joint.Pin
                ? 0
                : joint instanceof Joint.Driver
                        ? 1
                        : joint instanceof Joint.Bearing bearing
                                ? (bearing.closed() ? 3 : 5)
                                : joint instanceof Joint.PinInHole ? 4 : 6;
    }

    private void add(Joint joint) {
        if (joint.first() instanceof Element.Flat flat
                && (joint instanceof Joint.Bearing
                        || (joint instanceof Joint.Faces faces && faces.closed() && faces.fit() == null))) {
            overhang(joint, flat);
        }
        if (joint instanceof Joint.Faces faces) {
            faces(faces);
        } else if (joint instanceof Joint.Bearing bearing) {
            gaps.add(new Gap(
                    joint, hold(parts.clearance(joint.first(), bearing.normal(), joint.second())), bearing.closed()));
        } else if (joint instanceof Joint.Driver driver) {
            Angle angle = driver.angle();
            Term opened =
                    parts.turnOf(angle.second(), angle.vertex()).minus(parts.turnOf(angle.first(), angle.vertex()));
            tie(joint, opened.minus(parts.variations.opening(angle)).times(size(joint)));
        } else if (joint instanceof Joint.Across across) {
            across(across);
        } else {
            centres(joint);
        }
    }

    /** What was drawn apart, and said to touch, meets outside the plane. */
    private void overhang(Joint joint, Element.Flat flat) {
        Line line = parts.line(flat);
        Term along = parts.point(joint.second())
                .minus(line.middle())
                .dot(line.normal().left());
        double reach = (flat.length() + (joint.second() instanceof Element.Flat other ? other.length() : 0)) / 2;
        if (Math.abs(along.drawn()) <= reach) {
            overhangs.put(joint, along.times(along).plus(-reach * reach).times(0.5 / reach));
        }
    }

    private double size(Joint joint) {
        return Math.min(
                parts.plane.outline(joint.first().part()).size(),
                parts.plane.outline(joint.second().part()).size());
    }

    /** The gap, or the slack that stands for it from now on. */
    private Term hold(Term gap) {
        Term slack = parts.terms.variable(gap.drawn());
        return system.offer(gap.minus(slack)) ? noted(slack) : gap;
    }

    private Term noted(Term slack) {
        slacks.add(slack);
        return slack;
    }

    private void tie(Joint joint, Term residual) {
        Term mark = parts.terms.variable(residual.drawn());
        if (system.offer(residual.minus(mark))) {
            ties.put(mark, joint);
        } else {
            spare.put(residual, joint);
        }
    }

    /** The second end is written as an angle, which the solver then has outright. */
    private void faces(Joint.Faces faces) {
        Function<Point, Term> gapAt = at -> parts.clearance(faces.first(), faces.normal(), faces.second(), at);
        Term near = hold(gapAt.apply(faces.stretch().from()));
        gaps.add(new Gap(faces, near, faces.closed()));
        if (faces.length() <= parts.plane.precision().tolerance()) {
            return;
        }
        Term far = gapAt.apply(faces.stretch().to());
        if (slacks.contains(near)) {
            double run = faces.stretch()
                    .to()
                    .minus(faces.stretch().from())
                    .dot(faces.normal().left());
            Term slack = parts.terms.variable(
                    near.drawn() - run * wedge(faces.first(), faces.second()).drawn());
            far = system.offer(wedge(faces.first(), faces.second())
                            .plus(slack.minus(near).times(1 / run))
                            .times(size(faces)))
                    ? noted(slack)
                    : far;
        } else {
            far = hold(far);
        }
        gaps.add(new Gap(faces, far, faces.closed()));
    }

    /** How far the second of two faces that are meant to be parallel is turned from the first. */
    private Term wedge(Element.Flat first, Element.Flat second) {
        return parts.line(second)
                .turn()
                .minus(parts.line(first).turn())
                .plus(Math.atan(
                        first.normal().cross(second.normal()) / first.normal().dot(second.normal())));
    }

    /** Of a second pin's two equations, the one across the line of the pins says most. */
    private void centres(Joint joint) {
        Vector off = parts.point(joint.second()).minus(parts.point(joint.first()));
        List<Term> both = new ArrayList<>(List.of(off.x(), off.y()));
        for (int i : system.novelty(off.x()) >= system.novelty(off.y()) ? new int[] {0, 1} : new int[] {1, 0}) {
            if (joint instanceof Joint.Pin) {
                tie(joint, both.get(i));
            } else {
                both.set(i, hold(both.get(i)));
            }
        }
        if (joint instanceof Joint.PinInHole fit) {
            Term room = parts.radius(fit.first()).minus(parts.radius(fit.second()));
            offsets.add(new Offset(joint, both.get(0), both.get(1), room));
            if (fit.resting()) {
                gaps.add(new Gap(
                        joint,
                        room.minus(new Vector(both.get(0), both.get(1))
                                .dot(off.drawn().unit())),
                        true));
            }
        }
    }

    /** Such a dimension counts only where no contact says as much. It keeps its two parts square to each other. */
    private void across(Joint.Across joint) {
        Vector direction = parts.direction(joint.first().part(), joint.direction());
        Term length = reach(joint.second(), joint.span().to(), joint.span().arrives(), direction)
                .minus(reach(joint.first(), joint.span().from(), joint.span().leaves(), direction))
                .times(joint.span().sign(joint.direction()));
        Callout callout = joint.span().callout();
        system.offer(length.minus(
                parts.variations.length(new Cause.Size(callout.id(), callout.part(), callout.side()), length.drawn())));
        system.offer(parts.pose(joint.second().part())
                .turn()
                .minus(parts.pose(joint.first().part()).turn())
                .times(size(joint)));
    }

    private Term reach(Element element, Site site, Point at, Vector direction) {
        Vector point = element instanceof Element.Flat flat ? parts.line(flat).at(at) : parts.point(element);
        return point.dot(direction)
                .plus(parts.radius(element)
                        .times(Math.signum(site.position() - element.at().dot(direction.drawn()))));
    }
}
