package org.tolchain.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tolchain.Documents;
import org.tolchain.Plans;
import org.tolchain.drawing.Characteristic;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.StackSpec;
import org.tolchain.drawing.edit.Tolerancing;
import org.tolchain.drawing.plane.Motion;
import org.tolchain.drawing.plane.Point;
import org.tolchain.io.Samples;
import org.tolchain.process.SizeLimits;
import org.tolchain.size.Decimals;
import org.tolchain.size.Interval;
import org.tolchain.size.Numeral;
import org.tolchain.size.Size;
import org.tolchain.size.Tolerance;
import org.tolchain.stack.Link;
import org.tolchain.stack.Stack;

/** What must hold of every assembly in the plane, on seeded random ones. */
class PlanarPropertiesTest {
    private static List<Document> assemblies() {
        return Stream.of(
                        Stream.of("clutch", "stacked-blocks", "slider-crank").map(Samples::open),
                        Stream.of("vee", "wedge", "polar", "polar-position", "post", "slider")
                                .map(Plans::file),
                        Stream.of(Plans.wedges(4)))
                .flatMap(Function.identity())
                .toList();
    }

    private static Interval worstCase(Stack stack) {
        return stack.response().worstCase(stack).limits();
    }

    /** The differences are of the nominal with a written size changed, which goes by Newton's method and not by the slopes. */
    @Test
    void slopesEqualFiniteDifferences() {
        SplittableRandom random = new SplittableRandom(1);
        for (Document drawn : assemblies()) {
            Document document = drawn;
            for (Dimension size : drawn.dimensions()) {
                Interval limits = drawn.limits(size).map(SizeLimits::limits).orElse(null);
                if (limits != null) {
                    Size centred = size.size().with(new Tolerance.Equal(Numeral.of(limits.halfWidth())));
                    document = document.with(Tolerancing.withNominal(
                            drawn,
                            size.with(centred),
                            limits.middle() + random.nextDouble(-1, 1) * limits.halfWidth()));
                }
            }
            Document moved = document;
            Stack stack = Documents.stack(moved);
            for (Dimension size : moved.dimensions()) {
                DoubleUnaryOperator at = step -> Documents.stack(moved.with(Tolerancing.withNominal(
                                moved, size, size.size().nominal().number() + step)))
                        .nominal();
                if (!size.size().isBasic()) {
                    assertThat(stack.links().stream()
                                    .filter(link -> link.id().equals(size.id()))
                                    .mapToDouble(Link::sensitivity)
                                    .sum())
                            .as("%s of %s", size.id(), drawn.header().title())
                            .isCloseTo((at.applyAsDouble(1e-4) - at.applyAsDouble(-1e-4)) / 2e-4, within(2e-5));
                }
            }
        }
    }

    @Test
    void turningMirroringOrMovingTheWholeDrawingChangesNothing() {
        SplittableRandom random = new SplittableRandom(2);
        for (Document document : assemblies()) {
            Stack stack = Documents.stack(document);
            for (int i = 0; i < 8; i++) {
                Motion motion = (i % 2 == 0 ? Motion.NONE : Motion.scaling(-1, 1))
                        .then(Motion.turn(Point.ORIGIN, i < 2 ? 90 * i + 90 : random.nextDouble(360)))
                        .then(Motion.by(new Point(random.nextDouble(-900, 900), random.nextDouble(-900, 900))));
                Document moved = Plans.moved(document, motion);
                Stack other = Documents.chain(moved)
                        .outcome()
                        .orThrow(document.header().title() + " " + i);
                assertThat(other.nominal()).as(document.header().title()).isCloseTo(stack.nominal(), within(1e-6));
                assertThat(other.ids()).containsExactlyElementsOf(stack.ids());
                Documents.assertLimits(
                        worstCase(other),
                        worstCase(stack).lower(),
                        worstCase(stack).upper(),
                        1e-6);
            }
        }
    }

    /** Stepped blocks in a row on a floor, each dimensioned in its own way, between two walls. */
    private static Document square(SplittableRandom random) {
        Plans plans = new Plans();
        double x = 0;
        int blocks = random.nextInt(1, 6);
        for (int i = 0; i < blocks; i++) {
            double step = x + random.nextInt(3, 12);
            double end = step + random.nextInt(3, 12);
            Supplier<String> tolerance = () -> " +0.0%d/-0.0%d".formatted(random.nextInt(1, 9), random.nextInt(9));
            plans.part("b" + i)
                    .outline(x, 0, end, 0, end, 10, step, 10, step, 15, x, 15)
                    .across(
                            "first" + i,
                            Decimals.plain(step - x) + tolerance.get(),
                            Plans.at(x, 15),
                            Plans.at(step, 15));
            if (random.nextBoolean()) {
                plans.across(
                        "second" + i,
                        Decimals.plain(end - step) + tolerance.get(),
                        Plans.at(step, 10),
                        Plans.at(end, 10));
            } else if (random.nextBoolean()) {
                plans.across("whole" + i, Decimals.plain(end - x) + tolerance.get(), Plans.at(x, 0), Plans.at(end, 0));
            } else {
                plans.datum("A", Plans.at(step, 12))
                        .across(
                                "true" + i,
                                "[" + Decimals.plain(end - step) + "]",
                                Plans.at(step, 10),
                                Plans.at(end, 10))
                        .frame("F" + i, Characteristic.SURFACE_PROFILE, 0.1, Plans.at(end, 5), "A");
            }
            x = end;
        }
        return plans.part("housing")
                .outline(-5, -5, x + 6, -5, x + 6, 20, x + 1, 20, x + 1, 0, 0, 0, 0, 20, -5, 20)
                .across("slot", Decimals.plain(x + 1) + " ±0.1", Plans.at(0, 20), Plans.at(x + 1, 20))
                .distance("b" + (blocks - 1), Plans.at(x, 5), "housing", Plans.at(x + 1, 5));
    }

    @Test
    void whereAllIsSquareThePlaneGivesTheChainsResult() {
        SplittableRandom random = new SplittableRandom(3);
        for (int i = 0; i < 60; i++) {
            Document document =
                    Plans.moved(square(random), Motion.turn(Point.ORIGIN, i % 2 == 0 ? 0 : random.nextDouble(360)));
            ChainFinder finder = new ChainFinder(document);
            StackSpec spec = document.stacks().get(0);
            StackSpec.Picked picked = (StackSpec.Picked) spec.source();
            Stack line = finder.alongOneLine(spec).outcome().orThrow("line " + i);
            Stack plane = PlanarChain.of(spec, picked, finder).outcome().orThrow("plane " + i);
            assertThat(plane.nominal()).isCloseTo(line.nominal(), within(1e-8));
            Documents.assertLimits(
                    worstCase(plane), worstCase(line).lower(), worstCase(line).upper(), 1e-8);
            assertThat(plane.sigma()).isCloseTo(line.sigma(), within(1e-8));
            assertThat(finder.find(spec).plane()).isEmpty();
        }
    }

    @Test
    void noBuildOfGoodPartsLeavesTheWorstCase() {
        SplittableRandom random = new SplittableRandom(4);
        for (Document document : assemblies()) {
            Stack stack = Documents.stack(document);
            double[][] columns = stack.links().stream()
                    .map(link -> DoubleStream.generate(() -> link.limits().middle()
                                    + link.limits().halfWidth() * Math.cos(random.nextDouble(Math.PI)))
                            .limit(2000)
                            .toArray())
                    .toArray(double[][]::new);
            double[] values = new double[2000];
            stack.evaluate(columns, values.length, values);
            Interval worst = worstCase(stack);
            assertThat(Arrays.stream(values).boxed())
                    .allMatch(value -> value >= worst.lower() - 1e-8 && value <= worst.upper() + 1e-8);
        }
    }

    /** Datums, bonuses, shifts, patterns and fits, of which the line's answers are known from the bench. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "composite",
                "copies",
                "cover",
                "datum-tree",
                "envelope",
                "fit-callout",
                "halves",
                "independent",
                "lined-up",
                "ordinates",
                "overlap",
                "pads",
                "pattern",
                "profiled",
                "round",
                "separate",
                "simultaneous",
                "two-frames",
                "wall-mmc",
                "line-on-line",
                "press-fit",
                "pushed",
                "running-fit",
                "tight",
                "tongue",
                "fixed-fastener",
                "allocated-fit"
            })
    void thePlaneReadsFramesAndFitsAsTheLineDoes(String name) {
        Document document = Documents.assembly(name);
        ChainFinder finder = new ChainFinder(document);
        for (StackSpec spec : document.stacks()) {
            Chain line = finder.alongOneLine(spec);
            if (spec.source() instanceof StackSpec.Picked picked) {
                Picks picks = line.routing().orElseThrow().picks();
                Stack plane =
                        PlanarChain.along(spec, picked, finder, picks).outcome().orThrow(spec.id());
                Interval expected = worstCase(line.stack().orElseThrow());
                Documents.assertLimits(worstCase(plane), expected.lower(), expected.upper(), 1e-3 * expected.width());
            }
        }
    }
}
