package org.tolchain.ui.canvas;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javafx.animation.AnimationTimer;
import org.jspecify.annotations.Nullable;
import org.tolchain.chain.Analysis;
import org.tolchain.chain.Chain;
import org.tolchain.chain.LinkRow;
import org.tolchain.drawing.Entity;
import org.tolchain.drawing.Ref;
import org.tolchain.planar.Drive;
import org.tolchain.planar.Mechanism;
import org.tolchain.planar.Movement;
import org.tolchain.size.Decimals;
import org.tolchain.workspace.Event;
import org.tolchain.workspace.Workspace;

/** While a link of a planar stack is pointed at, shows the assembly moving as that size goes from limit to limit. */
final class LinkMotion {
    private static final int STEPS = 31;

    /** In nanoseconds: a pointer that only passes over a link starts nothing. */
    private static final long DELAY = 300_000_000;

    private static final double SWING = 2.4e9;

    private final Workspace workspace;
    private final AnimationTimer timer;
    private @Nullable Mechanism known;
    private Optional<Movement> movement = Optional.empty();
    private @Nullable Ref pointed;
    private Movement.@Nullable Pictures pictures;
    private String caption = "";
    private long since;
    private int step;

    LinkMotion(Workspace workspace, Runnable repaint) {
        this.workspace = workspace;
        timer = new AnimationTimer() {
            @Override
            public void handle(long now) {
                since = since == 0 ? now : since;
                if (now - since >= DELAY && pictures == null) {
                    prepare();
                }
                int next =
                        (int) Math.round((STEPS - 1) * (1 + Math.sin(2 * Math.PI * (now - since - DELAY) / SWING)) / 2);
                if (pictures != null && next != step) {
                    step = next;
                    repaint.run();
                }
            }
        };
        workspace.bus().on(Event.Pointed.class, event -> point(event.item()));
        workspace.bus().on(Event.DocumentChanged.class, event -> point(null));
    }

    private void point(@Nullable Ref item) {
        if (!Objects.equals(item, pointed)) {
            pointed = item;
            pictures = null;
            since = 0;
            if (item == null) {
                timer.stop();
            } else {
                timer.start();
            }
        }
    }

    private void prepare() {
        Chain chain = workspace
                .analysis()
                .filter(found -> !workspace.resultsAreOutdated())
                .map(Analysis::chain)
                .orElse(null);
        Mechanism mechanism = chain == null ? null : chain.mechanism().orElse(null);
        Drive drive = mechanism == null
                ? null
                : mechanism.drives().stream()
                        .filter(each -> each.cause().source().equals(pointed))
                        .findFirst()
                        .orElse(null);
        if (chain != null && mechanism != null && drive != null) {
            movement = mechanism.equals(known) ? movement : Movement.of(mechanism);
            known = mechanism;
            pictures = movement.flatMap(moving -> moving.swinging(drive, STEPS)).orElse(null);
            caption = chain.rows().stream()
                    .filter(row -> row.source().equals(pointed))
                    .map(LinkRow::name)
                    .findFirst()
                    .orElse("");
        }
        if (pictures == null) {
            timer.stop();
        }
    }

    /** What it says of itself; empty while nothing moves. */
    Optional<String> caption() {
        return Optional.ofNullable(pictures)
                .map(shown -> caption + ", from limit to limit"
                        + (shown.factor() > 1 ? ", drawn " + Decimals.plain(shown.factor()) + " times as large" : ""));
    }

    List<Entity> outlines() {
        return pictures == null ? List.of() : pictures.builds().get(step);
    }
}
