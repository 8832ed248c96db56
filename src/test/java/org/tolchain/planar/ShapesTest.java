package org.tolchain.planar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tolchain.Plans.at;
import static org.tolchain.planar.ClosedForms.assertAgrees;
import static org.tolchain.planar.ClosedForms.cos;
import static org.tolchain.planar.ClosedForms.sin;
import static org.tolchain.planar.ClosedForms.slope;
import static org.tolchain.planar.ClosedForms.tan;
import static org.tolchain.planar.ClosedForms.worstCase;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tolchain.Documents;
import org.tolchain.Plans;
import org.tolchain.chain.Chain;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.Geometry;
import org.tolchain.drawing.Part;
import org.tolchain.drawing.PartPoint;
import org.tolchain.drawing.StackSpec;
import org.tolchain.drawing.plane.Curve;
import org.tolchain.drawing.plane.Motion;
import org.tolchain.drawing.plane.Point;
import org.tolchain.io.Samples;
import org.tolchain.notice.Warning;
import org.tolchain.process.GeneralTolerance;
import org.tolchain.size.Decimals;
import org.tolchain.size.Interval;
import org.tolchain.size.Size;
import org.tolchain.stack.Stack;

/** Parts on each other, against the toolmaker's formulas. */
class ShapesTest {
    @Test
    void theClutchSampleIsItsClosedForm() {
        assertAgrees(
                Samples.open("clutch"),
                "hub roller ring",
                s -> Math.sqrt(Math.pow(s[2] - s[1], 2) - Math.pow(s[0] + s[1], 2)));
    }

    @Test
    void theStackedBlocksAreTheirClosedForm() {
        assertAgrees(Samples.open("stacked-blocks"), "radius slab high low span wall", s -> {
            double tilt = Math.atan2(s[2] - s[3], s[4]);
            return s[3] + (s[0] - s[5]) * Math.tan(tilt) + (s[0] + s[1]) / Math.cos(tilt);
        });
    }

    @Test
    void eachFlankOfAVeeFollowsItsOwnAngle() {
        assertAgrees(
                Plans.file("vee"),
                "apex left right bar",
                s -> s[0] + s[3] / 2 * (1 + (sin(s[1]) + sin(s[2])) / sin(s[1] + s[2])));
    }

    @Test
    void aHoleOnABoltCircleFollowsItsRadiusAndAngle() {
        assertAgrees(Plans.file("polar"), "height reach turn hole", s -> s[0] - s[1] * sin(s[2]) - s[3] / 2);
    }

    @Test
    void holesOnACentreLineCircleLieOnIt() {
        Point first = Point.polar(40, 20);
        Point second = Point.polar(40, 80);
        Plans flange = new Plans()
                .part("flange")
                .circle(Point.ORIGIN, 50)
                .circle(first, 4)
                .circle(second, 4)
                .centreLine(Curve.Arc.circle(Point.ORIGIN, 40))
                .angle("pitch", "60° ±1°", Point.ORIGIN, first, second);
        Document byDiameter =
                flange.diameter("circle", "Ø80 ±0.1", Point.ORIGIN, 40).distance("flange", first, "flange", second);
        assertAgrees(byDiameter, "circle pitch", s -> s[0] * sin(s[1] / 2));
        Document byRadius = byDiameter.with(new Plans()
                .part("flange")
                .radius("circle", "R40 ±0.1", Point.ORIGIN, at(0, -40))
                .distance("flange", first, "flange", second)
                .get(Dimension.class, "circle"));
        assertAgrees(byRadius, "circle pitch", s -> 2 * s[0] * sin(s[1] / 2));
    }

    @Test
    void aLeverOnTwoRollersMagnifiesThem() {
        Document lever = new Plans()
                .part("base")
                .outline(0, -10, 120, -10, 120, 0, 0, 0)
                .part("near")
                .round("a", "Ø10 ±0.05", at(10, 5), 5)
                .part("far")
                .round("b", "Ø10 ±0.05", at(30, 5), 5)
                .part("lever")
                .block(0, 10, 120, 16)
                .up("thick", "6 ±0.02", at(120, 10), at(120, 16))
                .distance("base", at(60, 0), "lever", at(120, 16));
        Stack stack = Documents.stack(lever);
        assertThat(slope(stack, "b")).isCloseTo(5.5, within(1e-6));
        assertThat(slope(stack, "a")).isCloseTo(-4.5, within(1e-6));
        Documents.assertLimits(worstCase(lever), 16 - 0.52, 16 + 0.52, 1e-3);
    }

    @Test
    void rollersInADovetailMeasureIt() {
        double flank = 5 / tan(30);
        double top = 20 / tan(60);
        Document dovetail = new Plans()
                .part("slide")
                .outline(-50, -10, 50, -10, 50, 20, 30 - top, 20, 30, 0, -30, 0, top - 30, 20, -50, 20)
                .across("root", "60 ±0.05", at(-30, 0), at(30, 0))
                .angle("left", "60° ±0.2°", at(-30, 0), at(0, 0), at(top - 30, 20))
                .angle("right", "60° ±0.2°", at(30, 0), at(0, 0), at(30 - top, 20))
                .part("one")
                .round("a", "Ø10 ±0.01", at(flank - 30, 5), 5)
                .part("other")
                .round("b", "Ø10 ±0.01", at(30 - flank, 5), 5)
                .measuring(StackSpec.Measure.GAP, "one", at(flank - 25, 5), "other", at(25 - flank, 5), null);
        assertAgrees(
                dovetail,
                "root left right a b",
                s -> Math.hypot(s[0] - s[3] / 2 / tan(s[1] / 2) - s[4] / 2 / tan(s[2] / 2), (s[3] - s[4]) / 2)
                        - (s[3] + s[4]) / 2);
    }

    @Test
    void aBallInAConeSitsOnBothFlanks() {
        double apex = 30 - 15 / tan(30);
        double low = 4 / tan(30) + apex;
        double centre = apex + 10 / sin(30);
        Document seat = new Plans()
                .part("seat")
                .outline(-25, 0, -4, 0, -4, low, -15, 30, -25, 30)
                .outline(25, 0, 4, 0, 4, low, 15, 30, 25, 30)
                .across("mouth", "Ø30 ±0.1", at(-15, 30), at(15, 30))
                .angle("cone", "60° ±0.5°", at(0, apex), at(15, 30), at(-15, 30))
                .part("ball")
                .round("ball", "Ø20 ±0.02", at(0, centre), 10)
                .distance("seat", at(20, 30), "ball", at(0, centre + 10));
        assertAgrees(seat, "mouth cone ball", s -> s[2] / 2 * (1 + 1 / sin(s[1] / 2)) - s[0] / 2 / tan(s[1] / 2));
    }

    @Test
    void aTaperSeatsAtItsWideOrItsNarrowEnd() {
        double slope = tan(5);
        Document taper = new Plans()
                .part("socket")
                .outline(0, 10, 40, 10 - 40 * slope, 40, 20, 0, 20)
                .outline(0, -10, 40, 40 * slope - 10, 40, -20, 0, -20)
                .up("mouth", "Ø20 ±0.02", at(0, -10), at(0, 10))
                .angle("inner", "10° ±0.1°", at(10 / slope, 0), at(0, 10), at(0, -10))
                .part("shank")
                .outline(-10, 10 + 10 * slope, 30, 10 - 30 * slope, 30, 30 * slope - 10, -10, -10 - 10 * slope)
                .up(
                        "head",
                        "Ø" + Decimals.upTo(20 + 20 * slope, 9) + " ±0.02",
                        at(-10, -10 - 10 * slope),
                        at(-10, 10 + 10 * slope))
                .angle("outer", "10° ±0", at(10 / slope, 0), at(-10, 10 + 10 * slope), at(-10, -10 - 10 * slope))
                .distance("socket", at(0, 15), "shank", at(-10, 2));
        // A socket that is steeper than the shank stops its tip, 30 in; one that is shallower grips it at the mouth.
        double most = 10 + 0.02 / slope + 30 * (tan(5.05) / slope - 1);
        Documents.assertLimits(worstCase(taper), 10 - 0.02 / slope, most, 0.01);
    }

    @Test
    void aRoundEndFollowsItsFlanksAndItsLength() {
        Document key = new Plans()
                .part("key")
                .draw(new Geometry.Polyline(Point.path(0, -5, 30, -5, 30, 5, 0, 5), List.of(0.0, 1.0, 0.0, 0.0), true))
                .up("wide", "10 ±0.1", at(0, -5), at(0, 5))
                .across("long", "35 ±0.2", at(0, 5), at(35, 0))
                .distance("key", at(0, 2), "key", at(30, 0));
        assertAgrees(key, "wide long", s -> s[1] - s[0] / 2);
    }

    @Test
    void anAngleBetweenPartsIsTheirSlopes() {
        Document wedge = Plans.file("wedge");
        assertAgrees(wedge.without(wedge.stacks().get(0).ref()), "slope under", s -> s[0] - s[1]);
    }

    @Test
    void anAngleHasItsNominalUpTo180AndDoesNotWrap() {
        Document wedge = Plans.file("wedge");
        Document facing = wedge.with(StackSpec.of(
                "gap",
                StackSpec.Picked.measuring(
                        StackSpec.Measure.ANGLE,
                        new PartPoint("frame", at(20, -10)),
                        new PartPoint("block", at(25, 39.3974596216)))));
        assertAgrees(facing, "slope under", s -> 180 + s[0] - s[1]);
    }

    @Test
    void aCopyHasItsOwnAngles() {
        Document pair = new Plans()
                .part("wedge")
                .outline(0, 0, 40, 0, 40, 5 + 40 * tan(10), 0, 5)
                .angle("slope", "10° ±0.2°", at(-5 / tan(10), 0), at(40, 0), at(40, 5 + 40 * tan(10)))
                .add(Part.named("twin", "").copying(Part.Copy.of("wedge", Motion.turn(at(20, 5 + 20 * tan(10)), 180))))
                .measuring(StackSpec.Measure.ANGLE, "wedge", at(20, 0), "twin", at(20, 10 + 40 * tan(10)), null);
        assertAgrees(pair, "slope slope@twin", s -> 180 + s[0] - s[1]);
    }

    @Test
    void aPartThatIsDimensionedTwiceOverGoesByTheFewestLinks() {
        Document plate = new Plans()
                .part("plate")
                .block(0, 0, 60, 40)
                .circle(at(10, 10), 2)
                .circle(at(40, 30), 2)
                .across("x1", "10 ±0.01", at(0, 0), at(10, 10))
                .across("x2", "40 ±0.01", at(0, 0), at(40, 30))
                .across("dx", "30 ±0.1", at(10, 10), at(40, 30))
                .up("dy", "20 ±0.1", at(10, 10), at(40, 30))
                .distance("plate", at(10, 10), "plate", at(40, 30));
        assertAgrees(plate, "dx dy", s -> Math.hypot(s[0], s[1]));
        assertThat(Documents.chain(plate).warnings()).extracting(Warning::code).contains("several-routes");
        Document via = plate.with(plate.stacks().get(0).repicked(picked -> picked.through(List.of("x1", "x2"))));
        assertAgrees(via, "x1 x2 dy", s -> Math.hypot(s[1] - s[0], s[2]));
    }

    @ParameterizedTest
    @CsvSource({"m, 30", "f, 30", "c, 60", "v, 120"})
    void anAngleWithNoToleranceGoesByItsShorterLeg(String letter, double minutes) {
        Document vee = Plans.file("vee");
        Document general = vee.with(vee.header().withGeneralTolerance(new GeneralTolerance.ByClass(letter)))
                .edit(Dimension.class, "left", size -> size.with(Size.parse("45°")));
        // The flank is 42.4 long, and the base 80.
        assertThat(general.limits(general.get(Dimension.class, "left"))
                        .orElseThrow()
                        .limits())
                .isEqualTo(Interval.around(45, minutes / 60));
        assertThat(Documents.chain(general).warnings())
                .extracting(Warning::code)
                .contains("general-tolerance");
    }

    @Test
    void theWrittenSizesCountAndSoDoesTheScaleOfTheView() {
        Document vee = Plans.file("vee");
        assertAgrees(
                vee.edit(Dimension.class, "bar", size -> size.with(Size.parse("Ø24 ±0.05")))
                        .edit(Dimension.class, "left", size -> size.with(Size.parse("50° ±1°"))),
                "apex left right bar",
                s -> s[0] + s[3] / 2 * (1 + (sin(s[1]) + sin(s[2])) / sin(s[1] + s[2])));
        Document twice = Plans.moved(Plans.file("post"), Motion.scaling(2, 2));
        Interval worst = worstCase(twice.edit(
                Dimension.class, "toe", size -> size.placed(size.placement().atScale(0.5))));
        Documents.assertLimits(worst, 3.8325, 4.1725, 1e-4);
    }

    @Test
    void heatGrowsEachPartByItsOwnExpansion() {
        Document clutch = Samples.open("clutch").edit(Part.class, "ring", part -> part.madeOf("", 23.0));
        StackSpec spec = clutch.stacks().get(0);
        Stack hot = Documents.stack(clutch.with(spec.with(spec.settings().withTemperature(120))));
        assertThat(hot.nominal())
                .isCloseTo(
                        Math.sqrt(Math.pow(50.8 * 1.0023 - 11.43 * 1.00119, 2) - Math.pow(39.075 * 1.00119, 2)),
                        within(1e-7));
    }

    /** The hole is drawn straight above the bore, so that a line takes it to be where the bore is. */
    @Test
    void aLineThroughAHoleOnABoltCircleMissesItsAngle() {
        Point hole = at(100, 180);
        Document plate = new Plans()
                .part("plate")
                .block(0, 0, 200, 200)
                .round("holes", "2X Ø10 ±0.05", at(100, 100), 5)
                .circle(hole, 5)
                .centreLine(new Curve.Segment(at(100, 90), at(100, 190)))
                .across("middle", "100 ±0.05", at(0, 100), at(100, 100))
                .aligned("reach", "80 ±0.1", at(100, 100), hole)
                .angle("turn", "90° ±0.5°", at(100, 100), at(150, 100), hole)
                .measuring(StackSpec.Measure.ALONG, "plate", at(0, 180), "plate", at(95, 180), 0.0);
        Chain line = Documents.chain(plate);
        assertThat(line.warnings().get(0).message()).contains("94.925 to 95.075", "94.23 to 95.77");
        assertAgrees(
                plate.with(line.forThePlane(line.spec())),
                "middle reach turn holes#2",
                s -> s[0] + s[1] * cos(s[2]) - s[3] / 2);
    }

    @Test
    void aLineWithNoChainPointsToThePlane() {
        Document clutch = Plans.file("clutch");
        Chain line = Documents.chain(
                clutch.with(clutch.stacks().get(0).repicked(picked -> picked.as(StackSpec.Measure.ALONG, 0.0))));
        assertThat(line.stack()).isEmpty();
        assertThat(line.warnings().get(0).message()).contains("4.08 to 5.44");
    }

    @Test
    void aPivotedLeverMagnifiesWhatALineTakesAsItIs() {
        Document lever = new Plans()
                .part("base")
                .outline(-10, -20, 130, -20, 130, -15, 10, -15, 10, 8, -10, 8)
                .circle(at(0, 0), 2)
                .up("pivot", "15 ±0.03", at(20, -15), at(0, 0))
                .part("roller")
                .round("roller", "Ø10 ±0.05", at(20, -10), 5)
                .part("lever")
                .block(-5, -5, 120, 5)
                .circle(at(0, 0), 2)
                .up("eye", "5 ±0.02", at(-5, -5), at(0, 0))
                .up("thick", "10 ±0.04", at(120, -5), at(120, 5))
                .pin("base", "lever", at(0, 0))
                .measuring(StackSpec.Measure.ALONG, "base", at(125, -15), "lever", at(120, 5), 90.0);
        Chain line = Documents.chain(lever);
        assertThat(line.missesTurning()).isTrue();
        // The roller counts 6 times, and the pivot and the eye 5 times.
        Documents.assertLimits(worstCase(lever.with(line.forThePlane(line.spec()))), 20 - 0.59, 20 + 0.59, 0.004);
    }

    @Test
    void aBallOnTwoBallsSitsAtTheirTrianglesApex() {
        double high = 10 + Math.sqrt(400 - 225);
        Document balls = new Plans()
                .part("box")
                .outline(-5, -5, 55, -5, 55, 20, 50, 20, 50, 0, 0, 0, 0, 20, -5, 20)
                .across("wide", "50 ±0.2", at(0, 20), at(50, 20))
                .part("left")
                .round("a", "Ø20 ±0.05", at(10, 10), 10)
                .part("right")
                .round("b", "Ø20 ±0.05", at(40, 10), 10)
                .part("top")
                .round("c", "Ø20 ±0.05", at(25, high), 10)
                .distance("box", at(25, 0), "top", at(25, high + 10));
        assertAgrees(balls, "wide a b c", s -> {
            Point run = at(s[0] - s[2] / 2 - s[1] / 2, (s[2] - s[1]) / 2);
            double near = (s[1] + s[3]) / 2;
            double far = (s[2] + s[3]) / 2;
            double angle = run.angle()
                    + Math.toDegrees(Math.acos((run.dot(run) + near * near - far * far) / (2 * run.length() * near)));
            return s[1] / 2 + near * sin(angle) + s[3] / 2;
        });
    }
}
