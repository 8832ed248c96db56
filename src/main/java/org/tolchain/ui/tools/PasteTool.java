package org.tolchain.ui.tools;

import org.tolchain.drawing.Document;
import org.tolchain.drawing.edit.Converting;
import org.tolchain.drawing.edit.Copying;
import org.tolchain.drawing.plane.Box;
import org.tolchain.drawing.plane.Motion;
import org.tolchain.drawing.plane.Point;
import org.tolchain.notice.BadInput;
import org.tolchain.render.Ink;
import org.tolchain.render.Painter;
import org.tolchain.render.Picture;
import org.tolchain.render.Viewport;

/** Puts a clip down by its bottom left corner. */
final class PasteTool implements Tool {
    private final DrawingBoard board;
    private final Document clip;
    private final Picture picture;
    private final Point corner;

    PasteTool(DrawingBoard board, Document copied) {
        this.board = board;
        Document converted = Converting.to(copied, board.document().unit());
        clip = converted.with(converted.header().withTextHeight(board.picture().textHeight()));
        picture = Picture.of(clip);
        Box box = clip.placedEntities().stream()
                .map(entity -> entity.geometry().box())
                .reduce(Box::union)
                .orElse(picture.box());
        BadInput.unless(!box.isEmpty(), "The clipboard holds nothing that is drawn.");
        corner = box.corners().get(0);
    }

    @Override
    public String prompt() {
        return "Paste: where it goes:";
    }

    @Override
    public void press(Pointer pointer) {
        board.workspace()
                .edit(
                        "Paste",
                        document -> Copying.paste(
                                document, clip, Motion.by(pointer.at().minus(corner))));
        board.done();
    }

    @Override
    public void preview(Painter painter, Pointer pointer) {
        Viewport view = painter.view();
        Viewport shifted = new Viewport(
                view.centre().minus(pointer.at().minus(corner)), view.scale(), view.width(), view.height());
        picture.within(shifted.visible())
                .forEach(figure -> new Painter(painter.surface(), shifted, painter.dark(), painter.thin())
                        .highlight(figure, Ink.SELECTED));
    }
}
