package org.tolchain.ui.tools;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tolchain.assembly.Site;
import org.tolchain.chain.Step;
import org.tolchain.drawing.Contact;
import org.tolchain.drawing.Entity;
import org.tolchain.drawing.PartPoint;
import org.tolchain.drawing.plane.Box;
import org.tolchain.drawing.plane.Point;
import org.tolchain.notice.BadInput;
import org.tolchain.planar.outline.Element;
import org.tolchain.planar.outline.Joint;
import org.tolchain.planar.outline.Plane;
import org.tolchain.render.ChainFigures;
import org.tolchain.render.Ink;
import org.tolchain.render.Painter;
import org.tolchain.render.PlanarFigures;
import org.tolchain.render.Sketch;

/** Shows where parts touch. A click on a mark takes it away or brings it back; clicks on two faces make them touch. */
final class ContactTool implements Tool {
    private record Side(double direction, Site face, PartPoint spot) {}

    private final DrawingBoard board;
    private @Nullable Side first;

    ContactTool(DrawingBoard board) {
        this.board = board;
    }

    @Override
    public String prompt() {
        return first == null
                ? "Click a ring to remove its contact, a cross to restore it, a face to add one, or a centre to pin:"
                : "Click the face that it touches:";
    }

    @Override
    public boolean wantsPoint() {
        return false;
    }

    private List<Double> directions() {
        Stream<Double> own = board
                .workspace()
                .analysis()
                .flatMap(analysis -> analysis.chain().routing())
                .map(routing -> routing.picks().line().degrees())
                .stream();
        return Stream.concat(own, Stream.of(0.0, 90.0)).distinct().toList();
    }

    private List<Step> contacts() {
        return directions().stream()
                .flatMap(direction -> board.workspace().finder().line(direction).contacts().stream())
                .toList();
    }

    /** Those that only the plane has: on a slant, at a point, or about a pin. */
    private Stream<Joint> joints() {
        return board.workspace().finder().plane().joints().stream()
                .filter(joint -> PlanarFigures.isShown(joint)
                        && !joint.first().part().isEmpty()
                        && !joint.second().part().isEmpty())
                .filter(joint -> !(joint instanceof Joint.Faces faces)
                        || Math.abs(faces.normal().x() * faces.normal().y()) > 1e-6);
    }

    /** The centres under the pointer, one for each part. */
    private List<Element> centred(Pointer pointer) {
        Plane plane = board.workspace().finder().plane();
        return plane.parts().stream()
                .filter(part -> !part.id().isEmpty())
                .flatMap(part -> plane.under(new PartPoint(part.id(), pointer.raw()), pointer.reach()).stream())
                .filter(Element.Centre.class::isInstance)
                .toList();
    }

    private Optional<Side> side(Pointer pointer) {
        return (first == null ? directions() : List.of(first.direction()))
                .stream()
                        .flatMap(direction -> board
                                .workspace()
                                .finder()
                                .line(direction)
                                .under(pointer.raw(), pointer.reach(), first == null ? null : first.face())
                                .map(face -> new Side(
                                        direction, face, new PartPoint(face.part(), face.nearest(pointer.raw()))))
                                .stream())
                        .findFirst();
    }

    @Override
    public void press(Pointer pointer) {
        Predicate<Point> hit = point -> first == null && point.distance(pointer.raw()) <= pointer.reach();
        Optional<Contact> amended = board.document().all(Contact.class).stream()
                .filter(contact -> hit.test(contact.first().at())
                        || hit.test(contact.second().at()))
                .findFirst();
        Optional<Step> found =
                contacts().stream().filter(step -> hit.test(step.leaves())).findFirst();
        Optional<Joint> joint = joints().filter(each -> hit.test(each.at())).findFirst();
        if (amended.isPresent()) {
            board.workspace()
                    .edit(
                            amended.get().touching() ? "Remove contact" : "Restore contact",
                            document -> document.without(amended.get().ref()));
        } else if (found.isPresent()) {
            Step step = found.get();
            set(
                    "Remove contact",
                    new PartPoint(step.from().part(), step.leaves()),
                    new PartPoint(step.to().part(), step.arrives()),
                    false);
        } else if (joint.isPresent()) {
            Joint gone = joint.get();
            board.workspace()
                    .edit(
                            "Remove contact",
                            document -> document.with(new Contact(
                                    new PartPoint(gone.first().part(), gone.at()),
                                    new PartPoint(gone.second().part(), gone.at()),
                                    false,
                                    gone instanceof Joint.Pin)));
        } else if (first == null && centred(pointer).size() > 1) {
            List<Element> centres = centred(pointer);
            board.workspace()
                    .edit(
                            "Add pin",
                            document -> document.withAll(centres.stream()
                                    .skip(1)
                                    .map(centre -> new Contact(
                                            new PartPoint(
                                                    centres.get(0).part(),
                                                    centres.get(0).at()),
                                            new PartPoint(centre.part(), centre.at()),
                                            true,
                                            true))
                                    .toList()));
        } else {
            Side side = side(pointer)
                    .orElseThrow(() ->
                            new BadInput(first == null ? "No face there." : "Click a face parallel to the first."));
            if (first != null) {
                set("Add contact", first.spot(), side.spot(), true);
            }
            first = first == null ? side : null;
        }
    }

    private void set(String label, PartPoint one, PartPoint other, boolean touching) {
        BadInput.unless(!one.part().isEmpty() && !other.part().isEmpty(), "Both faces must belong to parts.");
        board.workspace().edit(label, document -> document.with(new Contact(one, other, touching)));
    }

    @Override
    public void preview(Painter painter, Pointer pointer) {
        double size = 14 / painter.view().scale();
        Stream.concat(Stream.ofNullable(first), side(pointer).stream())
                .forEach(side -> painter.paint(
                        ChainFigures.face(side.face(), size).primitives(), Ink.SELECTED.on(painter.dark()), 1.6));
        contacts()
                .forEach(step -> painter.paint(
                        ChainFigures.contact(step.leaves(), step.arrives(), size)
                                .primitives(),
                        Ink.GOOD.on(painter.dark()),
                        1));
        joints().forEach(joint -> painter.paint(
                ChainFigures.contact(joint.at(), joint.at(), size).primitives(), Ink.GOOD.on(painter.dark()), 1));
        Sketch crosses = new Sketch(size);
        board.document().all(Contact.class).stream()
                .filter(contact -> !contact.touching())
                .map(contact -> Box.around(contact.first().at(), 0.4 * size).corners())
                .forEach(corners -> {
                    crosses.line(Entity.LineType.OUTLINE, corners.get(0), corners.get(2));
                    crosses.line(Entity.LineType.OUTLINE, corners.get(1), corners.get(3));
                });
        painter.paint(crosses.primitives(), Ink.FAULT.on(painter.dark()), 1.2);
    }
}
