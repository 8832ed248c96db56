package org.tolchain.ui.tools;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.Entity;
import org.tolchain.drawing.edit.Snaps;
import org.tolchain.drawing.edit.Trimming;
import org.tolchain.drawing.plane.Point;
import org.tolchain.notice.BadInput;
import org.tolchain.render.Ink;
import org.tolchain.render.Painter;
import org.tolchain.size.Decimals;

/** Trim, extend and offset: each works on the edge under the pointer, and goes on until Enter. */
final class TrimTool implements Tool {
    private final DrawingBoard board;
    private final ToolKind kind;
    private double distance;
    private @Nullable Entity source;

    TrimTool(DrawingBoard board, ToolKind kind) {
        this.board = board;
        this.kind = kind;
    }

    @Override
    public String prompt() {
        return switch (kind) {
            case TRIM -> "Trim: click the stretch to remove:";
            case EXTEND -> "Extend: click near the end to lengthen:";
            default ->
                distance == 0
                        ? "Offset: type the distance:"
                        : source == null
                                ? "Offset " + Decimals.plain(distance) + ": click an edge:"
                                : "Offset: click the side:";
        };
    }

    @Override
    public boolean wantsPoint() {
        return false;
    }

    @Override
    public boolean accept(String text) {
        if (kind != ToolKind.OFFSET || !text.matches("[\\d.]+")) {
            return false;
        }
        distance = Decimals.parse(text);
        return true;
    }

    @Override
    public void press(Pointer pointer) {
        BadInput.unless(kind != ToolKind.OFFSET || distance > 0, "Type the distance first.");
        Entity entity = target(pointer).orElseThrow(() -> new BadInput("No edge there."));
        BadInput.unless(
                board.document().find(entity.ref()).isPresent(),
                "That edge is on a copy. Change the part that it is like.");
        if (kind == ToolKind.OFFSET && source == null) {
            source = entity;
        } else {
            board.workspace().edit(kind.label(), document -> edited(entity, pointer.raw()));
            source = null;
        }
    }

    private Optional<Entity> target(Pointer pointer) {
        return Optional.ofNullable(source)
                .or(() -> board.snaps().edges(pointer.raw(), pointer.reach()).stream()
                        .map(Snaps.Edge::entity)
                        .findFirst());
    }

    private Document edited(Entity entity, Point at) {
        Snaps snaps = board.snaps();
        return switch (kind) {
            case TRIM ->
                Trimming.trim(
                        board.document(),
                        entity,
                        at,
                        snaps.curvesBeside(
                                entity,
                                entity.geometry()
                                        .box()
                                        .grown(board.document().precision().tolerance())));
            case EXTEND -> Trimming.extend(board.document(), entity, at, snaps.curvesBeside(entity, snaps.box()));
            default -> Trimming.offset(board.document(), entity, distance, at);
        };
    }

    @Override
    public void preview(Painter painter, Pointer pointer) {
        target(pointer)
                .filter(entity -> board.document().find(entity.ref()).isPresent())
                .ifPresent(entity -> {
                    board.picture()
                            .figure(entity.ref())
                            .ifPresent(figure ->
                                    painter.highlight(figure, kind == ToolKind.TRIM ? Ink.FAULT : Ink.SELECTED));
                    try {
                        Document after = kind == ToolKind.OFFSET && source == null
                                ? board.document()
                                : edited(entity, pointer.raw());
                        board.show(
                                painter,
                                Stream.of(entity.id(), board.document().freshId(Entity.class, "g"))
                                        .flatMap(id -> after.find(Entity.class, id).stream())
                                        .toList());
                    } catch (BadInput e) {
                        // A click would say why; until then the edge is shown unchanged.
                        board.show(painter, List.of(entity));
                    }
                });
    }
}
