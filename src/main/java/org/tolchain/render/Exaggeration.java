package org.tolchain.render;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tolchain.assembly.Feature;
import org.tolchain.assembly.Site;
import org.tolchain.chain.Picks;
import org.tolchain.chain.WorstBuild;
import org.tolchain.drawing.Entity;
import org.tolchain.drawing.Geometry;
import org.tolchain.drawing.Precision;
import org.tolchain.drawing.plane.Curve;
import org.tolchain.drawing.plane.Point;
import org.tolchain.graph.DisjointSets;
import org.tolchain.size.Decimals;

/**
 * Moves the points of a drawing to where a worst build has them, with every gap and deviation magnified alike.
 *
 * <p>Faces that meet are first given one place, so that the play drawn between them is magnified too, and a contact that
 * is closed stays closed. Between the sites that the stack uses, a part stretches evenly.
 */
final class Exaggeration {
    /** Of the drawing's size: the furthest that a face is moved, and the widest measured gap that is magnified. */
    private static final double FURTHEST = 0.05;

    private final WorstBuild build;
    private final Point direction;
    private final Precision precision;
    private final Map<String, List<Site>> sites;
    private final Map<Site, Double> rest = new HashMap<>();
    private final double factor;

    Exaggeration(WorstBuild build, Picks picks, Precision precision) {
        this.build = build;
        this.precision = precision;
        direction = picks.line().direction();
        sites = build.positions().keySet().stream()
                .sorted(comparingDouble(Site::position)
                        .thenComparing(site -> site.feature().id()))
                .collect(groupingBy(Site::part));
        DisjointSets<Site> meeting = new DisjointSets<>();
        if (picks.isGap() && Math.abs(picks.to().position() - picks.from().position()) <= FURTHEST * precision.size()) {
            meeting.join(picks.from(), picks.to());
        }
        // A hole stays as it is drawn, and its pin shrinks.
        build.touches().forEach(touch -> {
            boolean highIsHole = touch.fit() != null && touch.fit().hole().has(touch.high());
            meeting.join(highIsHole ? touch.high() : touch.low(), highIsHole ? touch.low() : touch.high());
        });
        build.positions()
                .keySet()
                .forEach(site -> rest.put(site, meeting.leader(site).position()));
        double furthest = rest.keySet().stream()
                .mapToDouble(site -> Math.abs(deviation(site)))
                .max()
                .orElse(0);
        double most = furthest > 0 ? FURTHEST * precision.size() / furthest : 1;
        // No part may be squeezed to less than half between two of its sites.
        for (List<Site> own : sites.values()) {
            for (int i = 1; i < own.size(); i++) {
                double squeeze = deviation(own.get(i - 1)) - deviation(own.get(i));
                double apart = rest(own.get(i)) - rest(own.get(i - 1));
                most = squeeze > 0 && apart > precision.tolerance() ? Math.min(most, apart / squeeze / 2) : most;
            }
        }
        factor = Math.max(1, Decimals.roundStep(most / 2.5));
    }

    WorstBuild build() {
        return build;
    }

    double factor() {
        return factor;
    }

    boolean moves(String part) {
        return sites.containsKey(part);
    }

    private double rest(Site site) {
        return requireNonNull(rest.get(site));
    }

    private double deviation(Site site) {
        return requireNonNull(build.positions().get(site)) - rest(site);
    }

    private double shift(Site site) {
        return rest(site) + factor * deviation(site) - site.position();
    }

    Point moved(Site site, Point point) {
        return rest.containsKey(site) ? point.plus(direction.times(shift(site))) : moved(site.part(), point);
    }

    Point moved(String part, Point point) {
        List<Site> own = sites.getOrDefault(part, List.of());
        double position = point.dot(direction);
        Site on = own.stream()
                .filter(site -> precision.same(site.position(), position))
                .min(comparingDouble(site -> site.distance(point)))
                .orElse(null);
        if (on != null || own.isEmpty()) {
            return on == null ? point : moved(on, point);
        }
        int next =
                (int) own.stream().takeWhile(site -> site.position() < position).count();
        Site below = own.get(Math.max(0, next - 1));
        Site above = own.get(Math.min(own.size() - 1, next));
        double share = below.equals(above) ? 0 : (position - below.position()) / (above.position() - below.position());
        return point.plus(direction.times(shift(below) + share * (shift(above) - shift(below))));
    }

    /** A circle stays round: it goes with its centre, and its crest gives its size. */
    Geometry moved(Entity entity) {
        if (!(entity.geometry() instanceof Geometry.Round round) || !round.arc().isCircle()) {
            return entity.geometry().stretched(point -> moved(entity.part(), point));
        }
        Point centre = moved(entity.part(), round.arc().centre());
        return new Geometry.Round(Curve.Arc.circle(
                centre,
                sites.getOrDefault(entity.part(), List.of()).stream()
                        .filter(site -> site.isSurface()
                                && site.feature() instanceof Feature.Round same
                                && same.arcs().contains(round.arc()))
                        .mapToDouble(site -> Math.abs(site.position() + shift(site) - centre.dot(direction)))
                        .filter(radius -> radius > 0)
                        .findFirst()
                        .orElse(round.arc().radius())));
    }
}
