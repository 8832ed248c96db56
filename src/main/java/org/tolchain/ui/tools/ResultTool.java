package org.tolchain.ui.tools;

import org.tolchain.notice.BadInput;
import org.tolchain.render.ChainFigures;
import org.tolchain.render.Painter;

/** Places the current stack's result on the drawing, where it stays current. */
record ResultTool(DrawingBoard board) implements Tool {
    @Override
    public String prompt() {
        return "Click where the result goes:";
    }

    @Override
    public boolean wantsPoint() {
        return false;
    }

    @Override
    public void press(Pointer pointer) {
        board.done();
        BadInput.unless(board.workspace().stack().isPresent(), "There is no stack yet; pick two faces first.");
        board.workspace().editStack("Place the result", spec -> spec.placedAt(pointer.at()));
    }

    @Override
    public void preview(Painter painter, Pointer pointer) {
        board.workspace()
                .analysis()
                .ifPresent(analysis -> painter.paint(ChainFigures.result(
                        analysis, pointer.at(), board.picture().textHeight())));
    }
}
