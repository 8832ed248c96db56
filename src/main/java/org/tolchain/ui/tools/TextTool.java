package org.tolchain.ui.tools;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.tolchain.drawing.Entity;
import org.tolchain.drawing.Geometry;
import org.tolchain.drawing.plane.Point;
import org.tolchain.render.Painter;

/** Text, alone or on a leader. */
final class TextTool implements Tool {
    private final DrawingBoard board;
    private final ToolKind kind;
    private final List<Point> points = new ArrayList<>();

    TextTool(DrawingBoard board, ToolKind kind) {
        this.board = board;
        this.kind = kind;
    }

    @Override
    public String prompt() {
        return kind.label()
                + (wantsText()
                        ? ": type the text:"
                        : kind == ToolKind.LEADER && points.isEmpty()
                                ? ": what it points at:"
                                : ": where the text goes:");
    }

    @Override
    public boolean wantsText() {
        return points.size() == (kind == ToolKind.TEXT ? 1 : 2);
    }

    @Override
    public void press(Pointer pointer) {
        if (!wantsText()) {
            points.add(pointer.at());
        }
    }

    @Override
    public boolean accept(String text) {
        if (!wantsText()) {
            return false;
        }
        board.add(kind.label(), entity(points, text));
        board.done();
        return true;
    }

    private Entity entity(List<Point> at, String text) {
        return board.entity(
                kind == ToolKind.TEXT
                        ? new Geometry.Text(at.get(0), text, board.picture().textHeight(), 0, Point.ORIGIN)
                        : new Geometry.Leader(at, text));
    }

    @Override
    public void preview(Painter painter, Pointer pointer) {
        if (kind == ToolKind.TEXT || !points.isEmpty()) {
            board.show(
                    painter,
                    List.of(entity(
                            wantsText()
                                    ? points
                                    : Stream.concat(points.stream(), Stream.of(pointer.at()))
                                            .toList(),
                            "Text")));
        }
    }
}
