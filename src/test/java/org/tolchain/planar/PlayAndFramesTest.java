package org.tolchain.planar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.tolchain.Plans.at;
import static org.tolchain.planar.ClosedForms.cos;
import static org.tolchain.planar.ClosedForms.tan;
import static org.tolchain.planar.ClosedForms.worstCase;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.tolchain.Documents;
import org.tolchain.Plans;
import org.tolchain.chain.Analysis;
import org.tolchain.chain.Chain;
import org.tolchain.chain.ChainFinder;
import org.tolchain.chain.ContactShare;
import org.tolchain.drawing.Characteristic;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.Frame;
import org.tolchain.drawing.Geometry;
import org.tolchain.drawing.StackSpec;
import org.tolchain.drawing.plane.Point;
import org.tolchain.stack.Link;
import org.tolchain.stack.Models;
import org.tolchain.stats.Distribution;
import org.tolchain.stats.Gaussian;
import org.tolchain.stats.Trial;

/** Parts that float, rock and tilt, against what they do on a bench. */
class PlayAndFramesTest {
    private static final Frame.Modifier MMC = Frame.Modifier.MMC;
    private static final Frame.Modifier RFS = Frame.Modifier.RFS;

    @Test
    void aSeatThatLeansTakesThePostWithItAndTheToeTouchesAtAnEnd() {
        // It leans by 0.05/40. The toe runs from 12 to 16, so the arm is 94 toward the wall and 98 away from it.
        Documents.assertLimits(worstCase(Plans.file("post")), 3.95 - 94 * 0.00125, 4.05 + 98 * 0.00125, 1e-4);
    }

    @Test
    void aStackAlongOneLineSaysWhatItMissesAndCanBeTakenToThePlane() {
        Document post = Plans.file("post");
        Chain line = Documents.chain(post, "line");
        Documents.assertWorstCase(post, "line", 3.95, 4.05);
        assertThat(line.warnings().get(0).message()).contains("3.950 to 4.050", "3.834 to 4.171");
        Chain plane = new ChainFinder(post).find(line.forThePlane(line.spec()));
        assertThat(plane.mechanism()).isPresent();
        assertThat(plane.warnings()).isEmpty();
        assertThat(Documents.chain(Documents.slot()).warnings()).isEmpty();
    }

    @Test
    void aGapIsTakenWhereItIsNarrowest() {
        Document post = Plans.file("post");
        Document gap = post.with(post.stacks().get(0).repicked(picked -> picked.as(StackSpec.Measure.GAP, null)));
        // Leaning toward the wall it is narrowest at the top; leaning away, at the foot, 2 below the toe's lower end.
        Documents.assertLimits(worstCase(gap), 3.95 - 94 * 0.00125, 4.05, 1e-4);
    }

    /** A plate on two pins that are 20 apart, with its tip 100 beyond the second. */
    private static Plans onTwoPins(String hole, String pitch) {
        return new Plans()
                .part("base")
                .block(-20, -40, 140, -30)
                .round("p1", "Ø10 ±0", at(0, 0), 5)
                .round("p2", "Ø10 ±0", at(20, 0), 5)
                .up("y1", "30 ±0", at(-20, -30), at(0, 0))
                .up("y2", "30 ±0", at(-20, -30), at(20, 0))
                .across("pins", "20 ±0", at(0, 0), at(20, 0))
                .part("plate")
                .block(-10, -10, 120, 10)
                .round("h1", hole, at(0, 0), 5.1)
                .round("h2", hole, at(20, 0), 5.1)
                .up("v1", "10 ±0", at(-10, -10), at(0, 0))
                .up("v2", "10 ±0", at(-10, -10), at(20, 0))
                .across("holes", pitch, at(0, 0), at(20, 0));
    }

    @Test
    void aPlateOnTwoPinsRocksInTheirPlay() {
        Document plate = onTwoPins("Ø10.2 ±0.1", "20 ±0.05").distance("base", at(60, -30), "plate", at(120, -10));
        // Each hole has up to 0.15 of room, and the arms are 5 and 6.
        Documents.assertLimits(worstCase(plate), 20 - 0.15 * 11, 20 + 0.15 * 11, 0.004);
    }

    @Test
    void everyWayOfSittingOnTwoPinsIsAsLikely() {
        Document plate = onTwoPins("Ø10.2 ±0", "20 ±0").distance("base", at(60, -30), "plate", at(120, -10));
        SplittableRandom random = new SplittableRandom(5);
        double squares = 0;
        int kept = 0;
        while (kept < 200_000) {
            double x = random.nextDouble(-0.1, 0.1);
            double first = random.nextDouble(-0.1, 0.1);
            double second = random.nextDouble(-0.1, 0.1);
            if (Math.hypot(x, first) <= 0.1 && Math.hypot(x, second) <= 0.1) {
                squares += Math.pow(6 * second - 5 * first, 2);
                kept++;
            }
        }
        Distribution simulated = Models.named(Models.SIMULATION)
                .estimate(Documents.stack(plate), Trial.of(50_000, 1))
                .distribution();
        assertThat(simulated.sigma()).isCloseTo(Math.sqrt(squares / kept), withinPercentage(2));
        assertThat(simulated.mean()).isCloseTo(20, within(0.01));
    }

    @Test
    void aPushTakesUpThePlay() {
        Document plate = onTwoPins("Ø10.2 ±0.1", "20 ±0").distance("base", at(60, -30), "plate", at(120, -10));
        Document pushed = plate.with(
                plate.stacks().get(0).repicked(picked -> picked.pushing(List.of(new StackSpec.Push("plate", 270)))));
        Documents.assertLimits(worstCase(pushed), 20 - 0.15 * 11, 20 - 0.05 * 11, 0.004);
    }

    @Test
    void pinsThatDoNotFitArePressedAndThatIsSaid() {
        Document plate = onTwoPins("Ø10.2 ±0", "20 ±0.3").distance("base", at(60, -30), "plate", at(120, -10));
        Analysis analysis = Analysis.of(Documents.chain(plate), stack -> List.of(Models.named("rss")), Trial.usual());
        assertThat(analysis.contacts())
                .hasSize(2)
                .allSatisfy(share -> assertThat(share.pressed()).isCloseTo(2 * Gaussian.tail(2), within(0.015)));
    }

    @Test
    void aPinWithPlayFloatsAlongTheDirectionThatMatters() {
        Point end = Point.polar(50, 30);
        Document arm = new Plans()
                .part("base")
                .block(-20, -30, 80, -20)
                .round("pin", "Ø10 0/-0.1", Point.ORIGIN, 5)
                .up("high", "20 ±0.1", at(-20, -20), Point.ORIGIN)
                .part("arm")
                .circle(Point.ORIGIN, 9)
                .circle(end, 2)
                .round("eye", "Ø10.2 +0.1/0", Point.ORIGIN, 5.1)
                .aligned("arm", "50 ±0.1", Point.ORIGIN, end)
                .part("")
                .angle("turn", "[30°]", Point.ORIGIN, at(30, 0), end)
                .distance("base", at(40, -20), "arm", end);
        Documents.assertLimits(worstCase(arm), 45 - 0.15 - 0.2, 45 + 0.15 + 0.2, 1e-7);
        double room = (Math.pow(0.15, 2) + 2 * Math.pow(0.05 / 6, 2)) / 3;
        assertThat(Documents.estimate(arm, Models.SIMULATION).distribution().sigma())
                .isCloseTo(Math.sqrt(room + (0.01 + 0.0025) / 9), withinPercentage(0.5));
    }

    @Test
    void aPinSeenFromTheSideRocksInItsHole() {
        Document pin = new Plans()
                .part("block")
                .block(0, 5.1, 20, 15)
                .block(0, -15, 20, -5.1)
                .up("hole", "Ø10.2 ±0", at(0, -5.1), at(0, 5.1))
                .up("wall", "9.9 ±0", at(20, 5.1), at(20, 15))
                .part("pin")
                .block(-5, -5, 60, 5)
                .up("pin", "Ø10 0/-0.1", at(60, -5), at(60, 5))
                .distance("block", at(10, 15), "pin", at(60, 5));
        // At its thinnest it has 0.15 each way at both ends of a hole of 20, and stands out by 40.
        // Aslant, it is a little thicker than that.
        double slant = Math.cos(0.3 / 20);
        Documents.assertLimits(
                worstCase(pin),
                15 - 4.95 * slant - 5 * (5.1 - 4.95 / slant),
                15 - 4.95 * slant + 5 * (5.1 - 4.95 / slant),
                5e-4);
    }

    @Test
    void ofThreeRollersTheTwoThatAreReachedFirstCarry() {
        Document slab = new Plans()
                .part("base")
                .block(0, -10, 100, 0)
                .part("a")
                .round("a", "Ø10 ±0.05", at(10, 5), 5)
                .part("b")
                .round("b", "Ø10 ±0.05", at(40, 5), 5)
                .part("c")
                .round("c", "Ø10 ±0.05", at(90, 5), 5)
                .part("slab")
                .block(0, 10, 100, 16)
                .up("thick", "6 ±0", at(0, 10), at(0, 16))
                .distance("base", at(60, 0), "slab", at(0, 16));
        // Its weight is right of b. So it lies on a and c, or on b and c where b stands above their line.
        Documents.assertLimits(worstCase(slab), 15.95 - 0.1 / 8, 16.05 + 0.1 * 0.8, 3e-4);
        Analysis analysis = Analysis.of(Documents.chain(slab), stack -> List.of(Models.named("rss")), Trial.usual());
        assertThat(ContactShare.sentences(analysis.contacts(), slab).get(0)).startsWith("Contacts compete");
    }

    @Test
    void aPositionAtMaximumMaterialMeetsItsResultantCondition() {
        Document plate = Plans.file("polar-position");
        Documents.assertLimits(worstCase(plate), 39.9 - 25 - 5.1 - 0.2, 40.1 - 25 - 5 + 0.1, 1e-7);
    }

    private static Plans twoHoles(String... datums) {
        return new Plans()
                .part("plate")
                .block(0, 0, 100, 60)
                .datum("A", at(50, 0))
                .datum("B", at(0, 30))
                .round("h1", "Ø8 +0.2/0", at(20, 10), 4)
                .round("h2", "Ø8 +0.2/0", at(50, 50), 4)
                .frame("P1", Characteristic.POSITION, 0.2, MMC, Plans.of("h1"), "A", "B")
                .frame("P2", Characteristic.POSITION, 0.3, RFS, Plans.of("h2"), datums);
    }

    @Test
    void aRoundZoneIsOneLinkAlongTheDirectionThatMatters() {
        Document plate = twoHoles("A", "B").distance("plate", at(20, 10), "plate", at(50, 50));
        Documents.assertLimits(worstCase(plate), 50 - 0.35, 50 + 0.35, 1e-7);
        assertThat(Documents.stack(plate).links().stream()
                        .filter(link -> link.sensitivity() != 0)
                        .map(Link::id))
                .containsExactlyInAnyOrder("P1", "P1:bonus", "P2");
    }

    @Test
    void basicDimensionsGiveTheTruePositionWhereverItIsDrawn() {
        Document plate = twoHoles("A", "B")
                .across("x", "[32]", at(20, 10), at(50, 50))
                .up("y", "[24]", at(20, 10), at(50, 50))
                .distance("plate", at(20, 10), "plate", at(50, 50));
        Documents.assertLimits(worstCase(plate), 40 - 0.35, 40 + 0.35, 1e-7);
    }

    @Test
    void aDatumAtItsBoundaryShiftsWhatIsHeldToIt() {
        Document plate =
                twoHoles("C(M)", "A").datum("C", Plans.of("h1")).distance("plate", at(20, 10), "plate", at(50, 50));
        Documents.assertLimits(worstCase(plate), 50 - 0.15 - 0.1, 50 + 0.15 + 0.1, 1e-7);
    }

    @Test
    void aFeatureGoesWithItsDatumAsThatWasMade() {
        Document plate = new Plans()
                .part("plate")
                .block(0, 0, 100, 20)
                .datum("A", at(50, 0))
                .datum("B", at(0, 10))
                .frame("square", Characteristic.PERPENDICULARITY, 0.1, at(0, 10), "A")
                .round("hole", "Ø6 ±0.1", at(80, 10), 3)
                .frame("P", Characteristic.POSITION, 0.2, RFS, Plans.of("hole"), "B", "A")
                .distance("plate", at(50, 0), "plate", at(80, 10));
        // B leans by 0.1/20, and the gauge touches A at its middle, 30 short of the hole.
        Documents.assertLimits(worstCase(plate), 10 - 0.1 - 0.15, 10 + 0.1 + 0.15, 2e-4);
    }

    @Test
    void angularityTiltsASlopeAboutItsMiddleAndAProfileMovesIt() {
        double rise = 40 * tan(30);
        Plans ramp = new Plans()
                .part("ramp")
                .outline(0, 0, 40, 0, 40, 10 + rise, 0, 10)
                .datum("A", at(20, 0))
                .datum("B", at(0, 5))
                .angle("slope", "[30°]", at(-10 / tan(30), 0), at(40, 0), at(40, 10 + rise))
                .frame("tilt", Characteristic.ANGULARITY, 0.1, at(20, 10 + rise / 2), "A");
        double tilt = Math.toDegrees(0.1 * cos(30) / 40);
        Documents.assertLimits(
                worstCase(ramp.measuring(
                        StackSpec.Measure.ANGLE, "ramp", at(20, 0), "ramp", at(20, 10 + rise / 2), null)),
                -150 - tilt,
                -150 + tilt,
                1e-6);
        ramp.frame("place", Characteristic.SURFACE_PROFILE, 0.4, at(20, 10 + rise / 2), "A", "B");
        double reach = (0.2 + 0.05) / cos(30);
        Documents.assertLimits(
                worstCase(ramp.distance("ramp", at(20, 0), "ramp", at(0, 10))), 10 - reach, 10 + reach, 5e-4);
    }

    @Test
    void aShaftsEndWobblesAsItsJournalsStray() {
        Plans shaft = new Plans()
                .part("shaft")
                .outline(
                        0, -5, 10, -5, 10, -8, 40, -8, 40, -6, 50, -6, 50, -4, 100, -4, 100, 4, 50, 4, 50, 6, 40, 6, 40,
                        8, 10, 8, 10, 5, 0, 5)
                .up("left", "Ø10 ±0", at(0, -5), at(0, 5))
                .up("right", "Ø12 ±0", at(45, -6), at(45, 6))
                .up("end", "Ø8 ±0", at(100, -4), at(100, 4))
                .datum("A", Plans.of("left"))
                .frame("runs", Characteristic.TOTAL_RUNOUT, 0.02, RFS, Plans.of("right"), "A")
                .datum("B", Plans.of("right"))
                .frame("tip", Characteristic.TOTAL_RUNOUT, 0.04, RFS, Plans.of("end"), "A-B");
        // The common axis runs through x = 5 and x = 45, and the pick is at 85.
        Document picked = shaft.distance("shaft", at(5, 5), "shaft", at(85, 4));
        Documents.assertLimits(worstCase(picked), 1 - 0.02 - 0.02, 1 + 0.02 + 0.02, 1e-6);
    }

    @Test
    void aPinStaysInItsHoleThoughTheGapBesideItIsMeasured() {
        Document gap = new Plans()
                .part("block")
                .block(0, 5.1, 20, 15)
                .block(0, -15, 20, -5.1)
                .up("hole", "Ø10.2 ±0.05", at(0, -5.1), at(0, 5.1))
                .part("pin")
                .block(-5, -5, 60, 5)
                .up("pin", "Ø10 0/-0.1", at(60, -5), at(60, 5))
                .measuring(StackSpec.Measure.GAP, "block", at(10, 5.1), "pin", at(10, 5), null);
        Documents.assertWorstCase(gap, 0, 0.35);
        assertThat(Documents.chain(gap).warnings()).isEmpty();
    }

    @Test
    void aPlateOnAHoleAndASlotRocksInBoth() {
        Document plate = new Plans()
                .part("base")
                .block(-20, -40, 140, -30)
                .round("p1", "Ø10 ±0", at(0, 0), 5)
                .round("p2", "Ø10 ±0", at(40, 0), 5)
                .up("y1", "30 ±0", at(-20, -30), at(0, 0))
                .up("y2", "30 ±0", at(-20, -30), at(40, 0))
                .part("plate")
                .block(-10, -10, 120, 10)
                .round("hole", "Ø10.1 ±0.05", at(0, 0), 5.05)
                .draw(new Geometry.Polyline(
                        Point.path(35, -5.1, 45, -5.1, 45, 5.1, 35, 5.1), List.of(0.0, 1.0, 0.0, 1.0), true))
                .up("v1", "10 ±0", at(-10, -10), at(0, 0))
                .up("v2", "4.9 ±0", at(-10, -10), at(35, -5.1))
                .up("slot", "10.2 ±0.1", at(45, -5.1), at(45, 5.1))
                .distance("base", at(60, -30), "plate", at(120, -10));
        // The slot lets the plate rise by 0.1 and fall by up to 0.2, with an arm of 3; the hole has 0.075 and an arm of
        // 2.
        Documents.assertLimits(worstCase(plate), 20 - 0.6 - 0.15, 20 + 0.3 + 0.15, 0.002);
    }
}
