package org.tolchain.io.dxf;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tolchain.drawing.Entity;
import org.tolchain.drawing.Geometry;
import org.tolchain.drawing.Layer;
import org.tolchain.drawing.plane.Curve;
import org.tolchain.drawing.plane.Point;
import org.tolchain.render.Primitive;

/** Writes entities into one block, or into model space. */
final class EntityWriter {
    private final DxfWriter out;
    private final String owner;
    private String layer = Layer.DEFAULT;
    private @Nullable Integer colour;
    private String id = "";
    private String last = "";

    EntityWriter(DxfWriter out, String owner) {
        this.out = out;
        this.owner = owner;
    }

    /** For the entities that follow. An empty id writes no extended data. */
    void use(String otherLayer, @Nullable Integer otherColour, String otherId) {
        layer = otherLayer;
        colour = otherColour;
        id = otherId;
    }

    /** The handle of the entity written last. */
    String last() {
        return last;
    }

    void begin(String type, String subclass, Entity.LineType line) {
        last = out.handle();
        out.tags(0, type, 5, last, 330, owner, 100, "AcDbEntity", 8, DxfWriter.name(layer));
        if (line == Entity.LineType.CENTER || line == Entity.LineType.HIDDEN) {
            out.tags(6, line);
        }
        if (colour != null) {
            out.tags(420, colour);
        }
        out.tags(370, line == Entity.LineType.OUTLINE ? 35 : 18, 100, subclass);
    }

    void end() {
        if (!id.isEmpty()) {
            out.tags(1001, DxfExport.APPLICATION, 1000, DxfText.quoted(id));
        }
    }

    void geometry(Geometry geometry, Entity.LineType line) {
        if (geometry instanceof Geometry.Line straight) {
            begin("LINE", "AcDbLine", line);
            out.tags(10, straight.from(), 11, straight.to());
        } else if (geometry instanceof Geometry.Polyline path) {
            begin("LWPOLYLINE", "AcDbPolyline", line);
            out.tags(90, path.points().size(), 70, path.closed() ? 1 : 0);
            for (int i = 0; i < path.points().size(); i++) {
                out.tags(
                        10,
                        path.points().get(i).x(),
                        20,
                        path.points().get(i).y(),
                        42,
                        path.bulges().isEmpty() ? 0.0 : path.bulges().get(i));
            }
        } else if (geometry instanceof Geometry.Round round) {
            Curve.Arc arc = round.arc();
            begin(arc.isCircle() ? "CIRCLE" : "ARC", "AcDbCircle", line);
            out.tags(10, arc.centre(), 40, arc.radius());
            if (!arc.isCircle()) {
                out.tags(
                        100,
                        "AcDbArc",
                        50,
                        arc.startAngle() + Math.min(0, arc.sweep()),
                        51,
                        arc.startAngle() + Math.max(0, arc.sweep()));
            }
        } else if (geometry instanceof Geometry.Dot dot) {
            begin("POINT", "AcDbPoint", line);
            out.tags(10, dot.at());
        } else if (geometry instanceof Geometry.Text text) {
            begin("MTEXT", "AcDbMText", line);
            out.tags(
                    10,
                    text.at(),
                    40,
                    text.height(),
                    41,
                    0.0,
                    71,
                    1
                            + Math.round(2 * text.anchor().x())
                            + 3 * Math.round(2 - 2 * text.anchor().y()));
            out.pieces(3, 1, DxfText.quoted(text.text()));
            out.tags(11, Point.polar(1, text.angle()));
        } else if (geometry instanceof Geometry.Leader leader) {
            begin("LEADER", "AcDbLeader", line);
            out.tags(3, "Standard", 71, 1, 72, 0, 73, 3, 76, leader.points().size());
            leader.points().forEach(point -> out.tags(10, point));
        } else {
            hatch((Geometry.Hatch) geometry);
        }
        end();
    }

    private void hatch(Geometry.Hatch hatch) {
        boolean solid = hatch.angles().isEmpty();
        begin("HATCH", "AcDbHatch", Entity.LineType.THIN);
        out.tags(
                10,
                Point.ORIGIN,
                210,
                0.0,
                220,
                0.0,
                230,
                1.0,
                2,
                solid ? "SOLID" : "_USER",
                70,
                solid ? 1 : 0,
                71,
                0,
                91,
                hatch.loops().size());
        for (List<Point> loop : hatch.loops()) {
            out.tags(92, 2, 72, 0, 73, 1, 93, loop.size());
            loop.forEach(point -> out.tags(10, point.x(), 20, point.y()));
            out.tags(97, 0);
        }
        out.tags(75, 0, 76, solid ? 1 : 0);
        if (!solid) {
            out.tags(
                    52,
                    hatch.angles().get(0),
                    41,
                    hatch.spacing(),
                    77,
                    hatch.angles().size() > 1 ? 1 : 0,
                    78,
                    hatch.angles().size());
        }
        for (double angle : hatch.angles()) {
            Point step = Point.polar(hatch.spacing(), angle).left();
            out.tags(53, angle, 43, 0.0, 44, 0.0, 45, step.x(), 46, step.y(), 79, 0);
        }
        out.tags(98, 0);
    }

    /** Tints and blanks are left out: a CAD program has its own paper. */
    void primitive(Primitive primitive) {
        if (primitive instanceof Primitive.Stroke stroke) {
            stroke.curves().stream()
                    .filter(curve -> curve.box().diagonal() > 0)
                    .forEach(curve -> geometry(Geometry.of(curve), stroke.type()));
        } else if (primitive instanceof Primitive.Ruling ruling
                && !ruling.area().loops().isEmpty()) {
            geometry(
                    new Geometry.Hatch(ruling.area().loops(), List.of(ruling.angle()), ruling.spacing()),
                    Entity.LineType.THIN);
        } else if (primitive instanceof Primitive.Fill fill && fill.paint() == Primitive.Fill.Paint.INK) {
            geometry(new Geometry.Hatch(fill.loops(), List.of(), 0), Entity.LineType.THIN);
        } else if (primitive instanceof Primitive.Lettering words) {
            geometry(
                    new Geometry.Text(
                            words.at(), words.text().replace('−', '-'), words.height(), words.angle(), Point.ORIGIN),
                    Entity.LineType.THIN);
        }
    }
}
