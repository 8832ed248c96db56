package org.tolchain.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.tolchain.Documents.chain;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tolchain.Documents;
import org.tolchain.drawing.Contact;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.Entity;
import org.tolchain.drawing.Geometry;
import org.tolchain.drawing.Part;
import org.tolchain.drawing.PartPoint;
import org.tolchain.drawing.Ref;
import org.tolchain.drawing.StackSpec;
import org.tolchain.drawing.plane.Point;
import org.tolchain.io.Samples;
import org.tolchain.notice.Warning;
import org.tolchain.size.Size;
import org.tolchain.stack.Estimate;
import org.tolchain.stack.Models;
import org.tolchain.stack.Requirement;
import org.tolchain.stack.Result;
import org.tolchain.stack.Yield;
import org.tolchain.stats.Distribution;
import org.tolchain.stats.Gaussian;
import org.tolchain.stats.Shape;
import org.tolchain.stats.Trial;

class SeatingTest {
    private static Analysis analyse(Document document) {
        return Analysis.of(chain(document), Result::usualModels, Trial.of(400_000, 1));
    }

    private static Document named(String name) {
        return switch (name) {
            case "bolted-bracket" -> Samples.open(name);
            case "float" -> Documents.of("""
                    'dimensions': [{'id': 'H', 'value': 'Ø6.6 +0.2/0'}, {'id': 'B', 'value': 'Ø6 0/-0.1'}],
                    'stacks': [{'id': 'play', 'links': [{'float': {'hole': 'H', 'pin': 'B'}}]}]""");
            default -> Documents.assembly(name);
        };
    }

    /** The quantiles are by Gauss–Legendre quadrature of closed forms over the sizes, in SciPy. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            wall-mmc       | 14.73364324 | 15.25000516 | 14.56172183 | 15.39810614 | 14.43297398 | 15.50801118
            tongue         | 4.94891095  | 5.17122192  | 4.90263090  | 5.23571062  | 4.87116291  | 5.27998196
            bolted-bracket | 0.66451812  | 2.33548188  | 0.37892866  | 2.62107134  | 0.19246258  | 2.80753742
            float          | -0.39678113 | 0.39678113  | -0.44111147 | 0.44111147  | -0.46833405 | 0.46833405
            """)
    void exactConditionsOnTheSizesBehindABonusOrAFloat(
            String name,
            double lower,
            double upper,
            double lowerMillionth,
            double upperMillionth,
            double lowerBillionth,
            double upperBillionth) {
        Estimate exact = Documents.estimate(named(name), "exact");
        Distribution sum = exact.distribution();
        Documents.assertLimits(exact.limits(), lower, upper, 0.001 * sum.sigma());
        assertThat(List.of(
                        1e6 * sum.below(lowerMillionth),
                        1e6 * sum.above(upperMillionth),
                        1e9 * sum.below(lowerBillionth),
                        1e9 * sum.above(upperBillionth)))
                .allSatisfy(ratio -> assertThat(ratio).isCloseTo(1, within(0.01)));
        Distribution simulated = Documents.estimate(named(name), "monte-carlo").distribution();
        assertThat(simulated.mean()).isCloseTo(sum.mean(), within(0.004 * sum.sigma()));
        assertThat(simulated.sigma()).isCloseTo(sum.sigma(), within(0.004 * sum.sigma()));
        assertThat(Documents.estimate(named(name), "normal").distribution().sigma())
                .isCloseTo(sum.sigma(), within(1e-4 * sum.sigma()));
    }

    @Test
    void withBoundedSizesNoBuildLiesBeyondTheWorstCase() {
        Document tongue = Documents.assembly("tongue");
        Distribution sum = Documents.estimate(
                        tongue.withAll(tongue.dimensions().stream()
                                .map(size -> size.withShape(new Shape.Uniform()))
                                .toList()),
                        "exact")
                .distribution();
        assertThat(sum.below(4.9) + sum.above(5.3)).isZero();
        // a and b, each 0.1²/12, and U·c with c the sum of two uniforms on 0 to 0.1: E[c²]/3 − 0.05².
        assertThat(sum.sigma()).isCloseTo(Math.sqrt(0.01 / 6 + (0.01 + 0.01 / 6) / 3 - 0.0025), within(1e-5));
    }

    @Test
    void contactsThatCompeteSayHowOftenEachClosesAndTheSimulationLeads() {
        Document cover = Documents.assembly("cover");
        Analysis analysis = analyse(cover);
        // The bearing is reached first where bearing + spigot − depth, of mean 0.04, is above 0.
        double byBearing = 1 - Gaussian.tail(0.04 / (Math.sqrt(0.01 + 0.0036 + 0.01) / 3));
        assertThat(analysis.contacts())
                .extracting(ContactShare::first, ContactShare::second)
                .containsExactly(tuple("housing", "bearing"), tuple("bearing", "cover"), tuple("housing", "cover"));
        assertThat(analysis.contacts().get(1).closes()).isCloseTo(byBearing, within(0.008));
        assertThat(analysis.contacts().get(2).closes()).isCloseTo(1 - byBearing, within(0.008));
        Result result = analysis.result().orElseThrow();
        assertThat(result.lead()).isEqualTo("monte-carlo");
        assertThat(result.objections().get("exact")).contains("compete");
        assertThat(result.isLinearised("rss")).isTrue();
        assertThat(result.leading().distribution().mean()).isCloseTo(33.04636, within(3e-4));
    }

    @Test
    void aTransitionFitIsPressedInTheBuildsWhoseSizesOverlap() {
        Document fit =
                Documents.assembly("press-fit").edit(Dimension.class, "pin", pin -> pin.with(Size.parse("Ø10 k6")));
        // H7 is 0 to 15 µm, and k6 is 1 to 10.
        assertThat(analyse(fit).contacts())
                .singleElement()
                .satisfies(contact -> assertThat(contact.pressed())
                        .isCloseTo(Gaussian.tail(2 / Math.hypot(2.5, 1.5)), within(0.008)));
        assertThat(ContactShare.sentences(
                        analyse(Documents.assembly("press-fit")).contacts(), fit))
                .singleElement()
                .asString()
                .endsWith("is pressed in every build.");
    }

    @Test
    void aGapSaysWhatShareOfBuildsInterfere() {
        Document tight = Documents.assembly("tight");
        assertThat(analyse(tight).interference().orElseThrow())
                .isCloseTo(Gaussian.tail(0.1 / (Math.sqrt(0.02) / 3)), within(1e-9));
        assertThat(analyse(tight).verdict(tight)).endsWith("1.69 % of builds interfere");
        Document limited = tight.edit(StackSpec.class, "gap", spec -> spec.with(new Requirement(-1, 1)));
        assertThat(analyse(limited).verdict(limited)).endsWith("; 1.69 % of builds interfere");
    }

    @Test
    void anOverlapThatIsMeasuredAsALengthWarns() {
        assertThat(chain(Documents.assembly("overlap").with(Documents.picked("housing", 50, "block", 50.5, 6)))
                        .warnings())
                .extracting(Warning::code)
                .containsExactly("overlap");
    }

    /** Three made blocks fill a slot that is 0.3 too long; the stack ends on a step of the first. */
    private static Document looseRow() {
        return Documents.assembly("copies")
                .without(new Ref(Part.class, "spacer4"))
                .withAll(List.of(
                        Entity.of(
                                "g1",
                                "housing",
                                Geometry.Polyline.straight(
                                        Point.path(-5, -5, 35, -5, 35, 20, 30, 20, 30, 0, 0, 0, 0, 20, -5, 20), true)),
                        Documents.across("slot", "housing", "30 +0.3/+0.3", 0, 30, 20),
                        Documents.across("wall", "housing", "5 ±0", -5, 0, 20),
                        Documents.across("width", "spacer", "10 ±0", 0, 10, 12),
                        Documents.picked("housing", -5, "spacer", 10, 6)));
    }

    @Test
    void looseBlocksInARowShareTheClearanceAmongTheirGaps() {
        // Every way to share it among four gaps is as likely, so the first is 0.3·beta(1, 3).
        for (String model : List.of("exact", "monte-carlo")) {
            Distribution place = Documents.estimate(looseRow(), model).distribution();
            assertThat(place.mean()).isCloseTo(15.075, within(2e-4));
            assertThat(place.above(15.15)).isCloseTo(0.125, within(1e-3));
        }
    }

    @Test
    void withTwoLooseBoltsAPlateLiesEverywhereThatBothAllow() {
        Document one = Documents.of("""
                'parts': [{'id': 'base'}, {'id': 'plate'}, {'id': 'bolt'}, {'id': 'bolt2', 'like': 'bolt', 'move': [20, 0]}],
                'geometry': [{'type': 'polyline', 'part': 'bolt', 'closed': true, 'points': [[8, -1], [12, -1], [12, 11], [8, 11]]}],
                'dimensions': [{'id': 'bolt', 'part': 'bolt', 'from': [8, 11], 'to': [12, 11], 'value': 'Ø4 ±0'}]""");
        Document both = one.withAll(Stream.of("base", "plate")
                        .flatMap(part -> {
                            double y = part.equals("base") ? 0 : 5;
                            return Stream.of(
                                    Documents.block(part, 0, y, 7.5, y + 5).withId(part + 1),
                                    Documents.block(part, 12.5, y, 27.5, y + 5).withId(part + 2),
                                    Documents.block(part, 32.5, y, 50, y + 5).withId(part + 3),
                                    Documents.across(part + "-holes", part, "2X Ø5 ±0", 7.5, 12.5, y),
                                    Documents.across(part + "-first", part, "10 ±0", 0, 10, y),
                                    Documents.across(part + "-second", part, "30 ±0", 0, 30, y));
                        })
                        .toList())
                .with(StackSpec.of(
                        "step",
                        StackSpec.Picked.along(
                                new PartPoint("base", new Point(0, 2)), new PartPoint("plate", new Point(0, 7)), 0)));
        Documents.assertWorstCase(both, -1, 1);
        // Each bolt has 1 − |x| of room when the plate lies at x, so x has the density 3/2·(1 − |x|)², and the variance
        // 1/10.
        Distribution place = analyse(both).result().orElseThrow().leading().distribution();
        assertThat(place.sigma()).isCloseTo(Math.sqrt(0.1), within(0.0015));
        assertThat(place.above(0.5)).isCloseTo(0.0625, within(0.0015));
    }

    @Test
    void aPartBetweenTwoStopsFloatsHoweverManyPadsOneOfThemHas() {
        Document tongue = Documents.assembly("tongue")
                .withAll(List.of(
                        Documents.block("base", 60, 40, 62, 44).withId("pad"),
                        Documents.block("lid", 62, 40, 64, 44).withId("shoe"),
                        Documents.across("c", "base", "42 -0.01/-0.01", 20, 62, 40),
                        Documents.across("d", "lid", "42 ±0", 20, 62, 40)));
        Documents.assertWorstCase(tongue, 4.9, 5.3);
    }

    @Test
    void aContactThatNoDimensionLocatesIsNamed() {
        Document cover = Documents.assembly("cover").without(new Ref(Dimension.class, "spigot"));
        Documents.assertWorstCase(cover, 32.85, 33.15);
        assertThat(chain(cover).warnings())
                .singleElement()
                .satisfies(warning -> assertThat(warning.message()).contains("cover at x = 23"));
    }

    @Test
    void whatLiesAgainstAPartDoesNotGiveItsSize() {
        Document slot = Documents.assembly("line-on-line")
                .without(new Ref(Dimension.class, "slot"))
                .with(Documents.picked("housing", 0, "housing", 50, 16));
        assertThat(chain(slot).outcome().refusal()).get().asString().contains("no dimension or contact joins");
    }

    @Test
    void aPinWhoseOwnSideIsMeasuredStillFloatsAndCanBePushedOrFreed() {
        Document loose = Documents.assembly("pushed")
                .with(StackSpec.of(
                        "gap",
                        StackSpec.Picked.measuring(
                                StackSpec.Measure.GAP,
                                new PartPoint("pin", new Point(35, 5)),
                                new PartPoint("plate", new Point(35.3, 5)))));
        Documents.assertWorstCase(loose, 0, 0.9);
        Documents.assertWorstCase(
                loose.edit(
                        StackSpec.class,
                        "gap",
                        spec -> spec.repicked(picked -> picked.pushing(List.of(new StackSpec.Push("plate", 0))))),
                0.6,
                0.9);
        assertThat(chain(loose.with(new Contact(
                                new PartPoint("plate", new Point(30, 5)),
                                new PartPoint("pin", new Point(30, 5)),
                                false)))
                        .stack())
                .isEmpty();
    }

    @Test
    void aPushThatNothingStopsIsRefused() {
        assertThat(chain(Documents.slot()
                                .edit(
                                        StackSpec.class,
                                        "gap",
                                        spec -> spec.repicked(
                                                picked -> picked.pushing(List.of(new StackSpec.Push("housing", 180))))))
                        .outcome()
                        .refusal())
                .contains("nothing stops housing when it is pushed that way");
    }

    @Test
    void twoFloatsOfOneNameAreTwoInTheYield() {
        Document document = Documents.assembly("same-name");
        List<Result> results = document.stacks().stream()
                .map(spec -> Result.of(
                        chain(document, spec.id()).stack().orElseThrow(), List.of(Models.named("rss")), Trial.usual()))
                .toList();
        assertThat(Yield.of(results, List.of(), Trial.usual()).orElseThrow().share())
                .isCloseTo(0.25, within(0.002));
    }
}
