package org.tolchain.chain;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tolchain.drawing.Attachment;
import org.tolchain.drawing.Characteristic;
import org.tolchain.drawing.Datum;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.Edges;
import org.tolchain.drawing.Frame;
import org.tolchain.drawing.PartPoint;
import org.tolchain.drawing.StackSpec;
import org.tolchain.drawing.plane.Point;
import org.tolchain.notice.BadInput;
import org.tolchain.size.Size;

/**
 * Works out which frames a route takes up, and with what sign.
 *
 * <p>Dimensions run between true positions, while a pick, a contact, a radius or a float is on the feature as made. A
 * frame counts wherever the route crosses from one to the other. A feature is also carried along by its datums, so
 * the frame of a datum that both ends share cancels.
 */
final class FramesOnRoute {
    private record Use(Frame frame, String tag) {}

    private final Faces faces;
    private final Document document;
    private final Rows rows;
    private final Set<Face> visited = new LinkedHashSet<>();
    private final Map<Use, Double> uses = new LinkedHashMap<>();
    private final Map<Face, List<Frame>> onFace = new HashMap<>();

    private FramesOnRoute(Faces faces, Route route, Rows rows) {
        this.faces = faces;
        this.rows = rows;
        document = faces.sheet().document();
        route.steps().forEach(step -> Collections.addAll(visited, step.from(), step.to()));
        document.frames()
                .forEach(frame -> faceOf(frame.attachment())
                        .ifPresent(face -> onFace.computeIfAbsent(face, key -> new ArrayList<>())
                                .add(frame)));
    }

    static void addTo(Rows rows, Faces faces, Route route, StackSpec.Picked picked) {
        FramesOnRoute frames = new FramesOnRoute(faces, route, rows);
        List<Step> steps = route.steps();
        for (int i = 0; i <= steps.size(); i++) {
            Step in = i == 0 ? null : steps.get(i - 1);
            Step out = i == steps.size() ? null : steps.get(i);
            frames.cross(
                    in == null ? steps.get(0).from() : in.to(),
                    in,
                    out,
                    i == 0 ? picked.from().at() : picked.to().at());
        }
        steps.stream().filter(step -> step.dimension() != null).forEach(frames::onSize);
        frames.uses.forEach(frames::add);
    }

    private void cross(Face face, @Nullable Step in, @Nullable Step out, Point pick) {
        boolean arrivesAsMade = isAsMade(in, out);
        boolean leavesAsMade = isAsMade(out, in);
        Feature arriving = in != null && in.arriving() != null
                ? in.arriving()
                : arrivesAsMade ? featureAt(face, in == null ? pick : in.arrives()) : null;
        Feature leaving = out != null && out.leaving() != null
                ? out.leaving()
                : leavesAsMade ? featureAt(face, out == null ? pick : out.leaves()) : null;
        List<Frame> located = new ArrayList<>(onFace.getOrDefault(face, List.of()));
        located.forEach(frame -> use(frame, "", (leavesAsMade ? 1 : 0) - (arrivesAsMade ? 1 : 0), new HashSet<>()));
        for (int sign = -1; sign <= 1; sign += 2) {
            Feature feature = sign < 0 ? arriving : leaving;
            if (feature != null) {
                for (Frame frame : framesOn(feature.dimension().id())) {
                    located.add(frame);
                    if (frame.characteristic().kind() != Characteristic.Kind.PROFILE) {
                        use(frame, feature.tag(), sign, new HashSet<>());
                    }
                }
            }
        }
        Step basic = in != null && in.isBasic() ? in : out != null && out.isBasic() ? out : null;
        boolean passesThrough = in != null && out != null && in.isBasic() && out.isBasic();
        if (basic != null
                && !passesThrough
                && !isDatum(face)
                && located.stream().noneMatch(frame -> frame.characteristic().locates())
                && framesOn(requireNonNull(basic.dimension()).id()).isEmpty()) {
            rows.warn(
                    "basic-unlocated",
                    "The basic dimension %s ends at %s, which no frame locates; it is taken as exact."
                            .formatted(requireNonNull(basic.dimension()).described(), faces.describe(face)));
        }
    }

    /** A toleranced dimension counts as on the made feature only where it takes over from a basic one. */
    private static boolean isAsMade(@Nullable Step step, @Nullable Step neighbour) {
        return step == null
                || step.kind() == Step.Kind.CONTACT
                || step.kind() == Step.Kind.FLOAT
                || (!step.isBasic() && neighbour != null && neighbour.isBasic());
    }

    /** The feature whose axis is meant at a point of a face; none if the point is on an edge instead. */
    private @Nullable Feature featureAt(Face face, Point point) {
        if (face.marks().stream()
                .anyMatch(mark -> mark.isMaterial()
                        && mark.span().distance(point) <= faces.sheet().tolerance())) {
            return null;
        }
        Face.Mark mark = face.nearestMark(point);
        // A click on a circle's centre means that circle, even if it has no size of its own.
        boolean onCentre = mark.span().from().equals(mark.span().to())
                && faces.sheet().arcs(face.part()).stream()
                        .anyMatch(arc -> arc.centre().distance(mark.span().from())
                                <= faces.sheet().tolerance());
        return faces.features().stream()
                .filter(feature -> faces.axis(feature).equals(face))
                .filter(feature -> !onCentre
                        || feature.centre().distance(mark.span().from())
                                <= faces.sheet().tolerance())
                .min(comparingDouble(feature -> feature.centre().distance(point)))
                .orElse(null);
    }

    /** Frames on a size that the route passes, which no crossing has counted. */
    private void onSize(Step step) {
        Dimension dimension = requireNonNull(step.dimension());
        for (Frame frame : framesOn(dimension.id())) {
            boolean hasAxis = faces.features().stream()
                    .anyMatch(feature -> feature.dimension().equals(dimension));
            if (frame.characteristic().kind() == Characteristic.Kind.PROFILE && step.kind() != Step.Kind.FLOAT) {
                boolean internal = dimension.statedSide().equals(Optional.of(Dimension.Side.INTERNAL));
                uses.merge(
                        new Use(frame, step.tag()), Math.signum(step.sensitivity()) * (internal ? -1 : 1), Double::sum);
            } else {
                uses.merge(new Use(frame, step.tag()), hasAxis ? 0 : step.sensitivity(), Double::sum);
            }
        }
    }

    private void use(Frame frame, String tag, double sign, Set<Frame> above) {
        uses.merge(new Use(frame, tag), sign * outward(frame), Double::sum);
        if (!frame.characteristic().locates() || !above.add(frame)) {
            return;
        }
        frame.datums().stream()
                .flatMap(reference -> document.find(Datum.class, reference.datum()).stream())
                .map(Datum::attachment)
                .map(this::framesOnRoute)
                .filter(carriers -> !carriers.isEmpty())
                .findFirst()
                .ifPresent(carriers -> carriers.stream()
                        .filter(carrier -> carrier.characteristic().locates() && !above.contains(carrier))
                        .forEach(carrier -> use(carrier, "", sign, above)));
    }

    private List<Frame> framesOnRoute(Attachment seat) {
        String feature = seat.feature();
        if (feature != null) {
            return axisOf(feature).filter(visited::contains).isPresent() ? framesOn(feature) : List.of();
        }
        return faceOf(seat).filter(visited::contains).map(onFace::get).orElse(List.of());
    }

    /** An unequal profile is measured out of the material. */
    private int outward(Frame frame) {
        PartPoint on = frame.attachment().on();
        if (frame.outward() == null || on == null) {
            return 1;
        }
        Face face = faceOf(frame.attachment()).orElseThrow();
        int outward = face.marks().stream()
                .filter(Face.Mark::isMaterial)
                .min(comparingDouble(mark -> mark.span().distance(on.at())))
                .map(mark -> faces.sheet().outward(face.part(), mark, faces.direction()))
                .orElse(0);
        BadInput.unless(
                outward != 0,
                "the unequal profile " + frame.id()
                        + " needs to know on which side the material is; close the outline at " + faces.describe(face));
        return outward;
    }

    private void add(Use use, double sensitivity) {
        Frame frame = use.frame();
        if (sensitivity == 0 && (frame.characteristic().locates() || frame.lever() != null)) {
            rows.idle(frame, "the route does not depend on where this feature lies");
        } else {
            rows.frame(
                    frame,
                    use.tag(),
                    sensitivity,
                    datum -> datum.placement() == null
                            || datum.size().measure() == Size.Measure.DIAMETER
                            || axisOf(datum.id()).isPresent());
        }
    }

    private boolean isDatum(Face face) {
        return document.all(Datum.class).stream()
                .map(Datum::attachment)
                .anyMatch(seat ->
                        (seat.feature() == null ? faceOf(seat) : axisOf(seat.feature())).equals(Optional.of(face)));
    }

    private List<Frame> framesOn(String dimension) {
        return document.frames().stream()
                .filter(frame -> dimension.equals(frame.attachment().feature()))
                .toList();
    }

    private Optional<Face> axisOf(String dimension) {
        return faces.features().stream()
                .filter(feature -> feature.dimension().id().equals(dimension))
                .findFirst()
                .map(faces::axis);
    }

    private Optional<Face> faceOf(Attachment seat) {
        return Optional.ofNullable(seat.on())
                .map(on -> new PartPoint(faces.sheet().partOf(on), on.at()))
                .flatMap(on -> faces.at(on)
                        .or(() -> faces.nearest(on)
                                .filter(face -> face.distance(on.at())
                                        <= 0.01 * faces.sheet().size()))
                        .filter(face -> Edges.facesAlong(document, on, faces.direction())));
    }
}
