package org.tolchain.drawing.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tolchain.Documents.assertWorstCase;
import static org.tolchain.Documents.slot;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tolchain.Documents;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.Entity;
import org.tolchain.drawing.Geometry;
import org.tolchain.drawing.Part;
import org.tolchain.drawing.Ref;
import org.tolchain.drawing.StackSpec;
import org.tolchain.drawing.plane.Curve;
import org.tolchain.drawing.plane.Motion;
import org.tolchain.drawing.plane.Point;
import org.tolchain.size.Size;
import org.tolchain.size.Unit;

class EditsTest {
    private static final Entity LINE = Entity.of("line", "", new Geometry.Line(new Point(0, 0), new Point(10, 0)));
    private static final Entity CIRCLE =
            Entity.of("circle", "", new Geometry.Round(Curve.Arc.circle(new Point(0, 0), 5)));
    private static final Document SHEET = Document.empty(Unit.MM);

    private static Curve upright(double x) {
        return new Curve.Segment(new Point(x, -20), new Point(x, 20));
    }

    private static List<String> boxes(Document document) {
        return document.entities().stream()
                .map(entity -> entity.geometry().box())
                .map(box -> box.corners().get(0) + " to " + box.corners().get(2))
                .toList();
    }

    @Test
    void trimRemovesTheStretchBetweenCrossings() {
        assertThat(boxes(Trimming.trim(SHEET, LINE, new Point(5, 0), List.of(upright(3), upright(7), upright(9)))))
                .containsExactly("0, 0 to 3, 0", "7, 0 to 10, 0");
        assertThat(boxes(Trimming.trim(SHEET, CIRCLE, new Point(5, 0.1), List.of(upright(3)))))
                .containsExactly("-5, -5 to 3, 5");
        assertThat(boxes(Trimming.trim(SHEET, CIRCLE, new Point(-5, 0), List.of(upright(3)))))
                .containsExactly("3, -4 to 5, 4");
        assertThat(boxes(Trimming.trim(SHEET, Documents.block("", 0, 0, 10, 4), new Point(0, 2), List.of(upright(3)))))
                .containsExactly("3, 0 to 10, 4");
    }

    @Test
    void extendStopsAtTheFirstThingInItsWay() {
        List<Curve> walls = List.of(upright(-2), upright(14), upright(12));
        assertThat(boxes(Trimming.extend(SHEET, LINE, new Point(9, 0), walls))).containsExactly("0, 0 to 12, 0");
        assertThat(boxes(Trimming.extend(SHEET, LINE, new Point(1, 0), walls))).containsExactly("-2, 0 to 10, 0");
        assertThat(boxes(Trimming.extend(
                        SHEET,
                        CIRCLE.with(new Geometry.Round(new Curve.Arc(Point.ORIGIN, 5, 0, 90))),
                        new Point(0, 5),
                        List.of(upright(-3)))))
                .containsExactly("-3, 0 to 5, 5");
    }

    @Test
    void offsetMitresCornersAndRefusesToTurnInsideOut() {
        Entity block = Documents.block("", 0, 0, 10, 4);
        assertThat(boxes(Trimming.offset(SHEET, block, 1, new Point(5, 9)))).containsExactly("-1, -1 to 11, 5");
        assertThat(boxes(Trimming.offset(SHEET, CIRCLE, 2, new Point(1, 0)))).containsExactly("-3, -3 to 3, 3");
        assertThatThrownBy(() -> Trimming.offset(SHEET, block, 3, new Point(5, 1)))
                .hasMessageContaining("too large");
    }

    @ParameterizedTest
    @CsvSource({
        "ENDPOINT, 9.8, 0.1, 10, 0",
        "MIDPOINT, 4.9, 0.1, 5, 0",
        "CENTRE, 0.1, 0.1, 0, 0",
        "QUADRANT, 0.1, 4.9, 0, 5",
        "INTERSECTION, 5.1, 0.1, 5, 0",
        "PERPENDICULAR, 7.2, 0.1, 7, 0",
        "TANGENT, 4.1, -3.1, 4, -3",
        "NEAREST, 8.3, 0.1, 8.3, 0",
        "NODE, 20.1, 1, 20, 1",
        "INSERTION, 30.1, 1, 30, 1"
    })
    void eachSnapFindsItsExactPoint(Snaps.Kind kind, double x, double y, double snapX, double snapY) {
        Document document = SHEET.withAll(List.of(
                LINE,
                CIRCLE,
                Entity.of("dot", "", new Geometry.Dot(new Point(20, 1))),
                Entity.of("text", "", new Geometry.Text(new Point(30, 1), "A", 2, 0, Point.ORIGIN))));
        assertThat(Snaps.of(document, null)
                        .find(new Point(x, y), 0.5, new Point(7, 1), Set.of(kind))
                        .orElseThrow()
                        .point()
                        .distance(new Point(snapX, snapY)))
                .isLessThan(1e-9);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"10,5 | 10, 5", "@10,-1 | 11, 1", "@10<30 | 9.6603, 7", "5 | 4, 6"})
    void pointsAreTypedAsInCad(String text, String point) {
        assertThat(TypedPoint.parse(text, new Point(1, 2), new Point(7, 10))).hasToString(point);
    }

    @Test
    void dimensionsAndPicksFollowAStretchedFace() {
        List<Ref> right = List.of(new Ref(Entity.class, "outline-right"));
        Document stretched = Moving.dragGrip(
                Moving.dragGrip(slot(), right, new Point(60, 26), new Point(59, 26)),
                right,
                new Point(60, 10),
                new Point(59, 10));
        assertThat(stretched.get(Dimension.class, "R").size()).hasToString("29 0/-0.1");
        assertWorstCase(stretched, 1.05, 1.45);
        assertThat(Documents.chain(stretched).warnings()).isEmpty();
    }

    @Test
    void aFaceIsMovedToMatchATypedSize() {
        Document matched = Dimensioning.moveFaceToMatch(
                slot().edit(Dimension.class, "slot", slot -> slot.with(Size.parse("52 ±0.1"))), "slot");
        assertThat(matched.entities().get(0).geometry().grips())
                .contains(new Point(62, 30), new Point(62, 10), new Point(70.2, 30));
        assertWorstCase(matched, 1.85, 2.25);
        assertThat(Documents.chain(matched).warnings()).isEmpty();
    }

    @Test
    void aPartMovesWholeAndLeavesItsNeighboursDimensions() {
        Document moved = Moving.move(slot(), List.of(new Ref(Part.class, "left")), Motion.by(new Point(0, 50)));
        assertThat(moved.get(Dimension.class, "L").placement().from()).isEqualTo(new Point(10, 78));
        assertThat(moved.get(Dimension.class, "R")).isEqualTo(slot().get(Dimension.class, "R"));
    }

    @Test
    void aCopiedPartIsANewPartWithItsOwnDimensions() {
        Document copied = Copying.paste(
                slot(),
                Copying.extract(slot(), List.of(new Ref(Part.class, "left"))),
                Motion.mirror(Point.ORIGIN, new Point(0, 1)));
        assertThat(copied.get(Dimension.class, "D1").part()).isEqualTo("P1");
        assertThat(boxes(copied)).endsWith("-30, 10 to -10, 28");
    }

    @Test
    void erasingALinkOfATypedStackIsRefused() {
        Document document =
                slot().with(StackSpec.of("typed", new StackSpec.Listed(List.of(new StackSpec.OfDimension("L", 1)))));
        assertThatThrownBy(() -> Erasing.erase(document, List.of(new Ref(Part.class, "left"))))
                .hasMessageContaining("link of the stack typed");
    }

    @Test
    void changingTheUnitRoundsNoTolerance() {
        Document inches = Converting.to(slot(), Unit.IN);
        assertWorstCase(inches, 0.05 / 25.4, 0.45 / 25.4);
        assertThat(Documents.chain(inches).warnings()).isEmpty();
        assertThat(Converting.to(inches, Unit.MM).get(Dimension.class, "R").size())
                .hasToString("30 0/-0.1");
    }

    @ParameterizedTest
    @CsvSource({
        "30 0/-0.1, 30 0/-0.04, 29.95 ±0.05, 30.0/29.9",
        "6 +0.03/+0.01, 6 +0.04/0, 6.02 ±0.01, 6.03/6.01",
        "25 H7, 25 +0.04/0, 25.0105 ±0.0105, 25.021/25.000"
    })
    void aToleranceIsRewrittenWithoutMovingWhatMatters(String size, String narrowed, String equal, String limits) {
        Dimension dimension = Dimension.of("D", Size.parse(size));
        assertThat(Tolerancing.withHalfWidth(SHEET, dimension, 0.02)).hasToString(narrowed);
        assertThat(Tolerancing.rewritten(SHEET, dimension, Tolerancing.Form.EQUAL))
                .hasToString(equal);
        assertThat(Tolerancing.rewritten(SHEET, dimension, Tolerancing.Form.LIMITS))
                .hasToString(limits);
    }
}
