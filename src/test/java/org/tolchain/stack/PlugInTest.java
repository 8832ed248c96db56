package org.tolchain.stack;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.tolchain.Documents;
import org.tolchain.size.Interval;
import org.tolchain.stats.Trial;

/** A model written against 1.0.0, which uses only that release's constructors and accessors. */
class PlugInTest {
    private static final class Doubled implements StackModel {
        @Override
        public String id() {
            return "doubled";
        }

        @Override
        public String summary() {
            return "Twice the sum of the half-widths.";
        }

        @Override
        public Estimate estimate(Stack stack, Trial trial) {
            List<Link> links = stack.links().stream()
                    .map(link -> new Link(
                            link.id(),
                            link.name(),
                            2 * link.sensitivity(),
                            link.nominal(),
                            link.limits(),
                            link.band(),
                            link.shape(),
                            link.spread(),
                            link.meanShift(),
                            link.note()))
                    .toList();
            Stack doubled = new Stack(links, stack.requirement(), stack.settings(), stack.correlations(), null, 0);
            return Estimate.of(Interval.around(
                    stack.centre(), doubled.formula() == null ? doubled.range().halfWidth() : 0));
        }
    }

    @Test
    void itStillCompilesAndRunsOnAnyResponse() {
        Documents.assertLimits(
                new Doubled()
                        .estimate(Documents.stack(Documents.slot()), Trial.usual())
                        .limits(),
                -0.15,
                0.65,
                1e-12);
        Documents.assertLimits(
                new Doubled()
                        .estimate(Documents.stack(Documents.assembly("wall-mmc")), Trial.usual())
                        .limits(),
                14.3,
                15.7,
                1e-12);
    }
}
