package org.tolchain.drawing.edit;

import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.Frame;
import org.tolchain.drawing.FrameRules;
import org.tolchain.drawing.Item;
import org.tolchain.drawing.Measurements;
import org.tolchain.notice.BadInput;
import org.tolchain.size.Interval;
import org.tolchain.stats.Moments;
import org.tolchain.stats.Shape;

/** Puts what was measured into a document. */
public final class Measuring {
    private Measuring() {}

    /** A beta was fitted on the limits, so it cannot stay on a narrower process band. */
    public static Document withShape(Document document, String id, Shape fitted) {
        BadInput.unless(
                document.measurementsOf(id).isEmpty(),
                id + " was measured together with other sizes. Drop those measurements first, in its Properties.");
        return document.edit(
                Dimension.class,
                id,
                dimension ->
                        dimension.withShape(fitted).with(dimension.process().withTolerance(null)));
    }

    /** Sets t, Cq and f of the flatness model. */
    public static Document withFlatnessModel(Document document, String id, Moments measured) {
        Dimension dimension = document.get(Dimension.class, id);
        Frame frame = FrameRules.flatness(dimension, document)
                .orElseThrow(() -> new BadInput(dimension.label() + " has no flatness frame."));
        Interval limits = document.limits(dimension)
                .orElseThrow(() -> new BadInput(dimension.label() + " has no tolerance."))
                .limits();
        return document.with(
                dimension.withShape(null).with(dimension.process().estimated(measured, limits, frame.tolerance())));
    }

    /** Earlier measurements of the same dimensions give way. */
    public static Document together(Document document, Measurements measured) {
        Document edited = Erasing.erase(
                        document,
                        measured.dimensions().stream()
                                .flatMap(id -> document.measurementsOf(id).stream())
                                .map(Item::ref)
                                .toList())
                .with(measured);
        Measurements.check(edited);
        return edited;
    }
}
