package org.tolchain.planar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.tolchain.Plans.at;
import static org.tolchain.planar.ClosedForms.assertAgrees;
import static org.tolchain.planar.ClosedForms.cos;
import static org.tolchain.planar.ClosedForms.sin;
import static org.tolchain.planar.ClosedForms.slope;
import static org.tolchain.planar.ClosedForms.worstCase;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tolchain.Documents;
import org.tolchain.Plans;
import org.tolchain.chain.Chain;
import org.tolchain.chain.ChainFinder;
import org.tolchain.chain.SweptStack;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.Ref;
import org.tolchain.drawing.StackSpec;
import org.tolchain.drawing.edit.Tolerancing;
import org.tolchain.drawing.plane.Curve;
import org.tolchain.drawing.plane.Point;
import org.tolchain.io.Samples;
import org.tolchain.notice.Warning;
import org.tolchain.size.Decimals;
import org.tolchain.size.Interval;
import org.tolchain.size.Size;
import org.tolchain.size.Unit;
import org.tolchain.stack.Estimate;
import org.tolchain.stack.Models;
import org.tolchain.stats.Gaussian;
import org.tolchain.stats.Trial;

class MechanismsTest {
    private static double slider(double[] s) {
        return s[1] * cos(s[4]) + Math.sqrt(s[2] * s[2] - Math.pow(s[1] * sin(s[4]) + s[0] - s[3], 2));
    }

    private static Document set(Document document, String id, double nominal) {
        return document.with(Tolerancing.withNominal(document, document.get(Dimension.class, id), nominal));
    }

    @ParameterizedTest
    @ValueSource(doubles = {60, 150, 0, -1.273, 180, 270, -400})
    void theSliderFollowsItsCrankAllTheWayRound(double turn) {
        assertAgrees(set(Plans.file("slider"), "turn", turn), "guide crank rod boss turn", MechanismsTest::slider);
    }

    @Test
    void atADeadCentreTheAngleHasNoSlopeAndStillCounts() {
        Document inLine = set(set(Plans.file("slider"), "boss", 12), "turn", 0)
                .edit(Dimension.class, "turn", size -> size.with(Size.parse("0° ±5°")));
        assertThat(slope(Documents.stack(inLine), "turn")).isZero();
        assertAgrees(inLine, "guide crank rod boss turn", MechanismsTest::slider);
    }

    /** Freudenstein's closure, by the cosine rule. */
    private static double rocker(double[] s) {
        Point diagonal = Point.polar(s[1], s[4]).minus(at(s[0], 0));
        double reach = diagonal.length();
        return (diagonal.angle() + 360) % 360
                - Math.toDegrees(Math.acos((reach * reach + s[3] * s[3] - s[2] * s[2]) / (2 * reach * s[3])));
    }

    static Plans fourBar(boolean driven) {
        Point crank = Point.polar(20, 70);
        Point pivot = at(60, 0);
        Point tip = pivot.plus(Point.polar(40, rocker(new double[] {60, 20, 55, 40, 70})));
        Plans plans = new Plans()
                .part("frame")
                .link(Point.ORIGIN, pivot)
                .aligned("base", "60 ±0.1", Point.ORIGIN, pivot)
                .part("crank")
                .link(Point.ORIGIN, crank)
                .aligned("crank", "20 ±0.05", Point.ORIGIN, crank)
                .part("coupler")
                .link(crank, tip)
                .aligned("coupler", "55 ±0.1", crank, tip)
                .part("rocker")
                .link(pivot, tip)
                .aligned("rocker", "40 ±0.1", pivot, tip)
                .part("");
        return driven ? plans.angle("turn", "70° ±0.5°", Point.ORIGIN, at(30, 0), crank) : plans;
    }

    private static Document swing(Plans plans) {
        return plans.measuring(
                StackSpec.Measure.ANGLE,
                "frame",
                at(30, 0),
                "rocker",
                at(60, 0).plus(Point.polar(20, rocker(new double[] {60, 20, 55, 40, 70}))),
                null);
    }

    @ParameterizedTest
    @ValueSource(doubles = {70, 200, 340})
    void aFourBarIsPinnedWhereItsEyesAreDrawn(double turn) {
        Document document = set(swing(fourBar(true)), "turn", turn);
        // A line has no material, so either of its normals may be the one.
        double offset = 180
                * Math.rint((Documents.stack(document).nominal() - rocker(new double[] {60, 20, 55, 40, turn})) / 180);
        assertAgrees(document, "base crank coupler rocker turn", s -> rocker(s) + offset);
    }

    private static Obstacle obstacle(Document document) {
        Chain chain = Documents.chain(document);
        assertThat(chain.stack()).isEmpty();
        Obstacle obstacle = chain.plane().orElseThrow().obstacle().orElseThrow();
        assertThat(obstacle.marks()).isNotEmpty();
        return obstacle;
    }

    @Test
    void aPartThatCanMoveIsNamed() {
        assertThat(obstacle(Plans.file("loose")).reason()).startsWith("roller can move");
        assertThat(obstacle(swing(fourBar(false))).kind()).isEqualTo(Obstacle.Kind.FREE_PART);
    }

    @Test
    void aCrankThatIsFreeAtItsDeadCentreIsFreeAllTheSame() {
        Document arm = new Plans()
                .part("frame")
                .block(-5, -5, 5, 5)
                .circle(Point.ORIGIN, 2)
                .across("edge", "5 ±0.1", at(-5, 0), Point.ORIGIN)
                .part("arm")
                .link(Point.ORIGIN, at(30, 0))
                .aligned("arm", "30 ±0.1", Point.ORIGIN, at(30, 0))
                .pin("frame", "arm", Point.ORIGIN)
                .distance("frame", at(-5, 3), "arm", at(30, 0));
        assertThat(obstacle(arm).reason()).startsWith("arm can move");
    }

    @Test
    void aSizeThatNothingGovernsIsNamed() {
        assertThat(obstacle(Plans.file("unsized")).reason())
                .startsWith("no dimension gives the size of the round of ring");
        assertThat(obstacle(Plans.file("vee")
                                .without(new Ref(Dimension.class, "left"))
                                .without(new Ref(Dimension.class, "right"))
                                .with(new Plans()
                                        .part("block")
                                        .angle("open", "90° ±1°", at(0, 20), at(30, 50), at(-30, 50))
                                        .distance("", Point.ORIGIN, "", at(1, 1))
                                        .get(Dimension.class, "open"))
                                .without(new Ref(Dimension.class, "apex")))
                        .reason())
                .contains("no dimension", "block");
    }

    @Test
    void aSizeWithNoToleranceStopsTheStackOnlyIfItCounts() {
        Document vee = Plans.file("vee");
        assertThat(Documents.chain(vee.edit(Dimension.class, "left", size -> size.with(Size.parse("45°"))))
                        .outcome()
                        .refusal()
                        .orElseThrow())
                .contains("left", "has no tolerance");
        Document wide = vee.with(Documents.across("wide", "block", "80", -40, 40, 0));
        assertThat(worstCase(wide)).isEqualTo(worstCase(vee));
    }

    @Test
    void driversThatContradictAreNamed() {
        Point pivot = at(60, 0);
        double rocker = rocker(new double[] {60, 20, 55, 40, 70});
        Plans twice = fourBar(true)
                .angle(
                        "second",
                        Decimals.upTo(180 - rocker, 3) + "° ±1°",
                        pivot,
                        at(30, 0),
                        pivot.plus(Point.polar(40, rocker)));
        Obstacle obstacle = obstacle(swing(twice));
        assertThat(obstacle.kind()).isEqualTo(Obstacle.Kind.CONTRADICTION);
        assertThat(obstacle.reason()).contains("turn", "second", "contradict");
    }

    @Test
    void aPositionThatCannotBeReachedSaysSo() {
        Obstacle obstacle = obstacle(set(set(Plans.file("slider"), "rod", 21), "turn", 90));
        assertThat(obstacle.kind()).isEqualTo(Obstacle.Kind.NO_FIT);
        assertThat(obstacle.reason()).contains("rod");
    }

    @Test
    void buildsThatCannotBePutTogetherFail() {
        Document tight = set(Plans.file("clutch"), "hub", 27.91);
        Estimate simulated = Documents.estimate(tight, Models.SIMULATION);
        // The roller jams where hub + 2·roller passes the ring: 0.03 is left, and σ is that of a plain sum.
        double jams = Gaussian.tail(0.03 / (Math.sqrt(0.05 * 0.05 + 0.02 * 0.02 + 0.0125 * 0.0125) / 3));
        assertThat(simulated.outside().undefined()).isCloseTo(jams, withinPercentage(2));
        assertThat(simulated.warnings().get(0).message()).startsWith("The parts cannot be put together in");
        assertThat(Documents.estimate(tight, Models.WORST_CASE).warnings())
                .extracting(Warning::code)
                .containsExactly("no-value");
    }

    @Test
    void aSweepGivesItsExtremesAndItsWorstPosition() {
        Document sample = Samples.open("slider-crank");
        StackSpec spec = sample.stacks().get(0);
        SweptStack sweep = SweptStack.of(
                        new ChainFinder(sample), spec, stack -> Models.named(Models.WORST_CASE), Trial.usual())
                .orElseThrow();
        assertThat(sweep.positions()).hasSize(37);
        assertThat(sweep.worst().orElseThrow().at()).isZero();
        assertThat(sweep.range().orElseThrow().lower())
                .isCloseTo(102.4 - 12.05 - slider(new double[] {11.95, 20.05, 70.1, 10.05, -0.5}), within(1e-6));
        assertThat(sweep.passes()).isFalse();
    }

    @Test
    void aSweepSaysWhereTheMechanismLocksOrLeavesItsGuide() {
        Document stubby = set(Plans.file("slider-sweep"), "rod", 21);
        Document document = set(stubby, "turn", 40);
        SweptStack sweep = SweptStack.of(
                        new ChainFinder(document), document.stacks().get(0), Models::leading, Trial.usual())
                .orElseThrow();
        assertThat(sweep.warnings().get(0).message()).contains("positions have no result", "turn = 80°");
        assertThat(Documents.chain(set(Plans.file("slider"), "rod", 140)).warnings())
                .extracting(Warning::code)
                .contains("contact-off-edge");
    }

    @Test
    void aDrivenMechanismIsDrawnAnewAndGivesWhatSettingItsAngleDoes() {
        Document sample = Samples.open("slider-crank");
        Setup setup = new ChainFinder(sample).setup("frame");
        Driving driving = Driving.of(setup, setup.angles().get(0));
        driving.turnToward(Point.polar(9, 170));
        driving.turnToward(Point.polar(9, 230.2));
        Document turned = driving.document();
        assertThat(turned.get(Dimension.class, "turn").size().toString()).isEqualTo("230° ±0.5°");
        assertThat(turned.dimensions()).allMatch(size -> size.isToScale(Unit.MM));
        Interval asSet = worstCase(set(sample, "turn", 230));
        Documents.assertLimits(worstCase(turned), asSet.lower(), asSet.upper(), 1e-7);
    }

    @Test
    void aLinkMovesTheDrawingByItsSlope() {
        Mechanism vee = Documents.chain(Plans.file("vee")).mechanism().orElseThrow();
        Drive bar = vee.drives().stream()
                .filter(drive -> drive.cause().source().id().equals("bar"))
                .findFirst()
                .orElseThrow();
        Movement.Pictures pictures =
                Movement.of(vee).orElseThrow().swinging(bar, 3).orElseThrow();
        Curve.Arc largest = pictures.builds().get(2).stream()
                .flatMap(entity -> entity.edges().stream())
                .filter(Curve.Arc.class::isInstance)
                .map(Curve.Arc.class::cast)
                .findFirst()
                .orElseThrow();
        assertThat(pictures.factor()).isGreaterThan(10);
        assertThat(largest.radius()).isCloseTo(15 + 0.025 * pictures.factor(), within(1e-6));
        assertThat(largest.centre().y()).isCloseTo(20 + largest.radius() * Math.sqrt(2), within(1e-6));
    }

    /** The follower slides between two walls that it is drawn touching, so it has a little play or none. */
    @ParameterizedTest
    @ValueSource(doubles = {30, 100, 250})
    void anEccentricLiftsAFollower(double turn) {
        Point eccentric = Point.polar(5, 30);
        Document cam = new Plans()
                .part("frame")
                .block(-30, -5, -25, 90)
                .block(-25, 50, -4, 70)
                .block(4, 50, 25, 70)
                .circle(Point.ORIGIN, 2)
                .across("guide", "8 ±0", at(-4, 70), at(4, 70))
                .part("cam")
                .round("cam", "Ø40 ±0.05", eccentric, 20)
                .circle(Point.ORIGIN, 2)
                .aligned("throw", "5 ±0.03", Point.ORIGIN, eccentric)
                .part("follower")
                .outline(-15, 22.5, 15, 22.5, 15, 26, 4, 26, 4, 82.5, -4, 82.5, -4, 26, -15, 26)
                .up("long", "60 ±0.1", at(15, 22.5), at(4, 82.5))
                .across("stem", "8 ±0", at(-4, 82.5), at(4, 82.5))
                .part("")
                .angle("turn", "30° ±1°", Point.ORIGIN, at(12, 0), eccentric)
                .distance("frame", Point.ORIGIN, "follower", at(0, 82.5));
        assertAgrees(set(cam, "turn", turn), "cam throw long turn", s -> s[0] / 2 + s[1] * sin(s[3]) + s[2]);
    }

    @Test
    void aYokeFollowsThePinInItsSlot() {
        Point pin = Point.polar(20, 50);
        double x = pin.x();
        Document yoke = new Plans()
                .part("frame")
                .block(-60, -50, 90, -40)
                .circle(Point.ORIGIN, 2)
                .part("crank")
                .circle(Point.ORIGIN, 2)
                .round("pin", "Ø8 0/-0.04", pin, 4)
                .aligned("crank", "20 ±0.05", Point.ORIGIN, pin)
                .part("yoke")
                .outline(
                        x - 12, -40, x + 50, -40, x + 50, 30, x + 4.1, 30, x + 4.1, -30, x - 4.1, -30, x - 4.1, 30,
                        x - 12, 30)
                .across("slot", "8.2 ±0.05", at(x - 4.1, 30), at(x + 4.1, 30))
                .across("nose", "45.9 ±0.1", at(x + 4.1, 30), at(x + 50, 30))
                .part("")
                .angle("turn", "[50°]", Point.ORIGIN, at(30, 0), pin)
                .pin("frame", "crank", Point.ORIGIN)
                .distance("frame", Point.ORIGIN, "yoke", at(x + 50, 0));
        Documents.assertLimits(
                worstCase(set(yoke, "turn", 120)), -10.025 + 3.98 + 45.8, -9.975 + 8.25 - 3.98 + 46, 1e-7);
    }

    @Test
    void moreThan200PartsBetweenThePicksAreRefused() {
        assertThat(Documents.chain(Plans.wedges(200)).outcome().refusal().orElseThrow())
                .contains("more than 200 parts");
    }

    /** A line would run through the near roller alone, and give a figure. */
    @Test
    void aDistanceStopsAtASupportThatHasNoSize() {
        Document lever = new Plans()
                .part("base")
                .block(0, -10, 120, 0)
                .part("near")
                .round("a", "Ø10 ±0.05", at(10, 5), 5)
                .part("far")
                .circle(at(30, 5), 5)
                .part("lever")
                .block(0, 10, 120, 16)
                .up("thick", "6 ±0.02", at(120, 10), at(120, 16))
                .distance("base", at(60, 0), "lever", at(110, 16));
        assertThat(obstacle(lever).reason()).startsWith("no dimension gives the size of the round of far");
    }
}
