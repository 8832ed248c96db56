package org.tolchain.stack.model;

import java.util.List;
import java.util.Optional;
import org.tolchain.size.Decimals;
import org.tolchain.size.Interval;
import org.tolchain.stack.Estimate;
import org.tolchain.stack.Stack;
import org.tolchain.stack.StackModel;
import org.tolchain.stats.ScaledBeta;
import org.tolchain.stats.Trial;

/** The beta of {@link Bdam}, read from {@link BjorkeTable} by linear interpolation. */
public final class Bjorke implements StackModel {
    /** In σ. Toward FW ±0.4 the columns are too far apart for straight lines. */
    private static final double LARGEST_READING_ERROR = 0.025;

    @Override
    public String id() {
        return "bjorke";
    }

    @Override
    public String summary() {
        return "The beta of bdam, read from Bjørke's tables as one would by hand.";
    }

    @Override
    public Optional<String> objection(Stack stack) {
        return stack.needsSimulation();
    }

    @Override
    public Estimate estimate(Stack stack, Trial trial) {
        Working working = Working.of(stack, stack.mean());
        BjorkeTable table = new BjorkeTable(stack.settings().confidence());
        BjorkeTable.Entry direct = table.computed(working.rw(), working.fw());
        List<BjorkeTable.Cell> cells = table.around(working.rw(), working.fw());
        if (cells.isEmpty()) {
            return working.estimate(direct)
                    .warning("off-table", working.place() + " is off Bjørke's tables, so bjorke is computed directly.");
        }
        BjorkeTable.Entry read = table.interpolated(cells);
        if (Math.abs(read.mw() - direct.mw()) + Math.abs(read.tw() - direct.tw()) / 2 > LARGEST_READING_ERROR) {
            return working.estimate(direct)
                    .warning(
                            "off-table",
                            "Bjørke's tables are too coarse at " + working.place()
                                    + ", so bjorke is computed directly.");
        }
        return working.estimate(read);
    }

    /** The figures with which the tables are entered. */
    record Working(Stack stack, ScaledBeta beta, double rw, double fw) {
        static Working of(Stack stack, double mean) {
            Interval range = stack.range();
            return new Working(
                    stack,
                    Bdam.fit(range, mean, stack.sigma()),
                    range.width() / stack.sigma(),
                    (mean - range.middle()) / range.width());
        }

        String place() {
            return "RW %s, FW %s, %s %%"
                    .formatted(
                            Decimals.fixed(rw, 1),
                            Decimals.fixed(fw, 2),
                            Decimals.plain(stack.settings().confidence()));
        }

        Estimate estimate(BjorkeTable.Entry entry) {
            return Bdam.withShape(
                            Estimate.of(stack, beta, entry.limits(stack.range().middle(), stack.sigma())), beta)
                    .with("rw", rw)
                    .with("fw", fw)
                    .with("tw", entry.tw())
                    .with("mw", entry.mw());
        }
    }
}
