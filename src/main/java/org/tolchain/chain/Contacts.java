package org.tolchain.chain;

import static java.util.Comparator.comparingDouble;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tolchain.drawing.Contact;
import org.tolchain.drawing.Edges;
import org.tolchain.drawing.PartPoint;
import org.tolchain.drawing.plane.Point;
import org.tolchain.size.Interval;

/** Where parts touch along a direction: edges of both on one line and overlapping, as the designer has amended it. */
final class Contacts {
    private Contacts() {}

    static List<Step> of(Faces faces) {
        List<Step> contacts = new ArrayList<>();
        List<Face> sorted =
                faces.all().stream().sorted(comparingDouble(Face::position)).toList();
        for (int i = 0; i < sorted.size(); i++) {
            Face face = sorted.get(i);
            for (int j = i + 1;
                    j < sorted.size()
                            && faces.same(face.position(), sorted.get(j).position());
                    j++) {
                Face other = sorted.get(j);
                if (!face.part().equals(other.part())) {
                    overlap(faces, face, other).ifPresent(at -> contacts.add(contact(face, other, at, at)));
                }
            }
        }
        for (Contact contact : faces.sheet().document().all(Contact.class)) {
            Face first = faceOf(faces, contact.first());
            Face second = faceOf(faces, contact.second());
            if (first != null && second != null) {
                contacts.removeIf(step -> Set.of(step.from(), step.to()).equals(Set.of(first, second)));
                if (contact.touching()) {
                    contacts.add(contact(
                            first,
                            second,
                            first.nearest(contact.first().at()),
                            second.nearest(contact.second().at())));
                }
            }
        }
        return contacts;
    }

    /** An override counts only along the direction that its faces look in. */
    private static @Nullable Face faceOf(Faces faces, PartPoint spot) {
        boolean onAxis = faces.at(spot)
                .filter(face -> face.marks().stream()
                        .anyMatch(mark -> mark.kind() == Face.Kind.AXIS
                                && mark.span().distance(spot.at())
                                        <= faces.sheet().tolerance()))
                .isPresent();
        return onAxis || Edges.facesAlong(faces.sheet().document(), spot, faces.direction())
                ? faces.nearest(spot).orElse(null)
                : null;
    }

    private static Step contact(Face a, Face b, Point onA, Point onB) {
        return new Step(Step.Kind.CONTACT, a, b, onA, onB, null, "", 0, null, null);
    }

    private static Optional<Point> overlap(Faces faces, Face a, Face b) {
        Point across = faces.direction().left();
        double tolerance = faces.sheet().tolerance();
        for (Face.Mark first : a.marks()) {
            for (Face.Mark second : b.marks()) {
                if (!first.isMaterial() || !second.isMaterial()) {
                    continue;
                }
                Interval one = first.extent(across);
                Interval other = second.extent(across);
                Interval common =
                        new Interval(Math.max(one.lower(), other.lower()), Math.min(one.upper(), other.upper()));
                boolean flats = first.kind() == Face.Kind.FLAT && second.kind() == Face.Kind.FLAT;
                // A crest touches at a point, but not at the very end of an edge: that is two corners lining up.
                boolean atEnd = first.kind() != second.kind()
                        && (faces.same(one.lower(), other.lower()) || faces.same(one.upper(), other.upper()));
                if (flats ? common.width() > tolerance : common.width() >= -tolerance && !atEnd) {
                    return Optional.of(faces.direction().times(a.position()).plus(across.times(common.middle())));
                }
            }
        }
        return Optional.empty();
    }
}
