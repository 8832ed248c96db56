package org.tolchain.drawing.edit;

import static java.util.Comparator.comparingDouble;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.tolchain.drawing.Characteristic;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.Entity;
import org.tolchain.drawing.Frame;
import org.tolchain.drawing.plane.Box;
import org.tolchain.drawing.plane.Point;
import org.tolchain.notice.BadInput;
import org.tolchain.rotor.Disc;

/** Takes a rotor's stages from drawn parts. */
public final class RotorStages {
    private RotorStages() {}

    /**
     * The parts in the order in which they lie, from the left or from the bottom. Offset is half of a part's widest
     * location or runout zone on a size; tilt is its widest orientation or face runout zone over its width.
     */
    public static List<Disc> of(Document document) {
        Map<String, Box> boxes = document.placedEntities().stream()
                .filter(entity -> !entity.part().isEmpty() && !entity.edges().isEmpty())
                .collect(Collectors.toMap(
                        Entity::part, entity -> entity.geometry().box(), Box::union));
        BadInput.unless(!boxes.isEmpty(), "No parts are drawn.");
        Box centres = Box.of(boxes.values().stream().map(Box::centre).toList());
        Point axis = Point.polar(1, centres.width() > centres.height() ? 0 : 90);
        return boxes.entrySet().stream()
                .sorted(comparingDouble(part -> part.getValue().centre().dot(axis)))
                .map(part -> {
                    Map<Boolean, Double> zones = document.frames().stream()
                            .filter(frame -> document.partOf(frame.attachment())
                                            .equals(document.placing(part.getKey())
                                                    .like())
                                    && frame.characteristic().kind() != Characteristic.Kind.FORM)
                            .collect(Collectors.toMap(
                                    frame -> frame.characteristic().locates()
                                            && frame.attachment().feature() != null,
                                    Frame::tolerance,
                                    Math::max));
                    double width = part.getValue().along(axis.left()).width();
                    return new Disc(
                            part.getValue().along(axis).width(),
                            zones.getOrDefault(true, 0.0) / 2,
                            width == 0 ? 0 : zones.getOrDefault(false, 0.0) / width,
                            null);
                })
                .toList();
    }
}
