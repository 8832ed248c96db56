package org.tolchain.stack.model;

import java.util.List;
import java.util.Optional;
import org.tolchain.notice.BadInput;
import org.tolchain.stack.Estimate;
import org.tolchain.stack.Stack;
import org.tolchain.stack.StackModel;
import org.tolchain.stats.Trial;

/** The thesis's use of the tables: no mirroring, RW and FW cut toward zero to a cell, and the cell's two decimals. */
public final class BjorkePublished implements StackModel {
    @Override
    public String id() {
        return "bjorke-published";
    }

    @Override
    public String summary() {
        return "Bjørke's method with the thesis's errors, to reproduce its figures. Not for design.";
    }

    @Override
    public boolean byNameOnly() {
        return true;
    }

    @Override
    public Optional<String> objection(Stack stack) {
        return stack.needsSimulation();
    }

    @Override
    public Estimate estimate(Stack stack, Trial trial) {
        double skew = stack.links().stream()
                .mapToDouble(link -> Math.abs(link.sensitivity())
                        * (link.spread().mean() - link.band().middle()))
                .sum();
        Bjorke.Working working = Bjorke.Working.of(stack, stack.range().middle() + skew);
        BjorkeTable table = new BjorkeTable(stack.settings().confidence());
        List<BjorkeTable.Cell> cells = table.around(working.rw(), working.fw());
        BadInput.unless(!cells.isEmpty(), working.place() + " is off the printed tables");
        BjorkeTable.Entry entry = table.at(cells.get(0));
        return working.estimate(
                        new BjorkeTable.Entry(Math.rint(entry.tw() * 100) / 100, Math.rint(entry.mw() * 100) / 100))
                .warning(
                        "published-error",
                        "bjorke-published repeats its source's errors: it does not mirror a subtracted link's skew, and it does not interpolate. Design with exact.");
    }
}
