package org.tolchain.ui.process;

import java.util.Locale;
import org.tolchain.drawing.Dimension;
import org.tolchain.notice.BadInput;
import org.tolchain.process.Fit;
import org.tolchain.process.Iso286;
import org.tolchain.render.Ink;
import org.tolchain.size.Decimals;
import org.tolchain.size.Interval;
import org.tolchain.size.Size;
import org.tolchain.size.Tolerance;
import org.tolchain.size.Unit;
import org.tolchain.ui.controls.Controls;
import org.tolchain.ui.controls.Diagram;
import org.tolchain.ui.controls.Form;
import org.tolchain.workspace.Workspace;

/** Picks an ISO fit at the selected size: both zones about the nominal, and the clearance. */
final class FitForm {
    private final Workspace workspace;
    private String hole = "H7";
    private String shaft = "g6";

    private FitForm(Workspace workspace) {
        this.workspace = workspace;
    }

    static Form<Dimension> of(Workspace workspace, String id) {
        return new FitForm(workspace).form(id);
    }

    private Form<Dimension> form(String id) {
        if (workspace.document().get(Dimension.class, id).size().tolerance() instanceof Tolerance.IsoClass own) {
            hole = own.internal() ? own.name() : hole;
            shaft = own.internal() ? shaft : own.name();
        }
        Form<Dimension> form = Form.of(workspace, Dimension.class, id);
        Diagram zones = new Diagram(100, 62);
        form.heading("ISO fit");
        form.choice(
                "Preferred",
                dimension -> Fit.PREFERRED,
                Fit.Preferred::toString,
                dimension -> Fit.PREFERRED.stream()
                        .filter(fit -> fit.hole().equals(hole) && fit.shaft().equals(shaft))
                        .findFirst()
                        .orElse(new Fit.Preferred(hole, shaft, "")),
                (dimension, fit) -> choose(dimension, fit.hole(), fit.shaft()));
        form.text(
                "Hole's class",
                dimension -> hole,
                (dimension, text) -> choose(dimension, text.toUpperCase(Locale.ROOT), shaft));
        form.text(
                "Shaft's class",
                dimension -> shaft,
                (dimension, text) -> choose(dimension, hole, text.toLowerCase(Locale.ROOT)));
        form.wide(zones);
        form.note(dimension -> show(zones, dimension), "muted");
        form.action(
                "Make it the hole",
                () -> form.change("Fit", dimension -> classed(dimension, hole, Dimension.Side.INTERNAL)));
        form.action(
                "Make it the shaft",
                () -> form.change("Fit", dimension -> classed(dimension, shaft, Dimension.Side.EXTERNAL)));
        return form;
    }

    private Dimension choose(Dimension dimension, String otherHole, String otherShaft) {
        hole = otherHole;
        shaft = otherShaft;
        return dimension;
    }

    private Dimension classed(Dimension dimension, String name, Dimension.Side side) {
        Size size = dimension.size().with(new Tolerance.IsoClass(name, null));
        workspace.document().checkLimits(size);
        return dimension.with(size).withSide(side);
    }

    private String show(Diagram zones, Dimension dimension) {
        try {
            Unit unit = workspace.document().unit();
            Fit fit = new Fit(unit.to(Unit.MM, dimension.size().nominalIn(unit)), hole, shaft);
            Interval bore = Iso286.deviations(fit.size(), hole);
            Interval pin = Iso286.deviations(fit.size(), shaft);
            zones.draw(bore.union(pin).union(new Interval(0, 0)), diagram -> {
                diagram.mark(0, Ink.FAINT);
                diagram.bar(bore, 15, 14, Ink.ADDS, 0.8);
                diagram.bar(pin, 33, 14, Ink.SUBTRACTS, 0.8);
                diagram.text("hole " + hole + ": " + microns(bore), bore.middle(), 11, Ink.ADDS);
                diagram.text("shaft " + shaft + ": " + microns(pin), pin.middle(), 59, Ink.SUBTRACTS);
            });
            Controls.show(zones, true);
            Interval clearance = fit.clearance().converted(Unit.MM, unit);
            return "Clearance " + Decimals.upTo(clearance.lower(), 5) + " to " + Decimals.upTo(clearance.upper(), 5)
                    + " " + unit + ": " + fit.kind() + " fit";
        } catch (BadInput e) {
            Controls.show(zones, false);
            return e.getMessage();
        }
    }

    private static String microns(Interval zone) {
        return Decimals.signed(zone.lower()) + " to " + Decimals.signed(zone.upper()) + " µm";
    }
}
