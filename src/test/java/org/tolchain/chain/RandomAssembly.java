package org.tolchain.chain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.tolchain.Documents;
import org.tolchain.drawing.Attachment;
import org.tolchain.drawing.Characteristic;
import org.tolchain.drawing.Datum;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.Frame;
import org.tolchain.drawing.Item;
import org.tolchain.drawing.Part;
import org.tolchain.drawing.PartPoint;
import org.tolchain.drawing.Placement;
import org.tolchain.drawing.StackSpec;
import org.tolchain.drawing.edit.Moving;
import org.tolchain.drawing.plane.Motion;
import org.tolchain.drawing.plane.Point;
import org.tolchain.size.Decimals;
import org.tolchain.size.Interval;
import org.tolchain.size.Numeral;
import org.tolchain.size.Size;
import org.tolchain.size.Unit;
import org.tolchain.stats.Shape;

/**
 * A random assembly along x, told twice: as a drawing, and to a {@link Bench} as what that drawing allows. Each contact
 * has a level of its own, so that any parts can touch. Faces line up by chance, and each has its own dimension.
 */
final class RandomAssembly {
    private record Place(int part, Point at, Bench.Sum position, Attachment attachment, Bench.Sum play) {}

    final Bench bench = new Bench();
    final boolean framed;

    private final Random random;
    private final boolean made;
    private final List<Item> items = new ArrayList<>();
    private final List<List<Place>> places = new ArrayList<>();
    private final IdentityHashMap<Place, String> letters = new IdentityHashMap<>();
    private final IdentityHashMap<Place, Bench.Sum> gauges = new IdentityHashMap<>();
    private int level;

    RandomAssembly(long seed) {
        random = new Random(seed);
        // Parts that are already made leave only their seating to be found.
        made = random.nextInt(5) == 0;
        framed = !made && random.nextBoolean();
        int parts = 2 + random.nextInt(3);
        for (int part = 0; part < parts; part++) {
            items.add(Part.named("p" + part, ""));
            places.add(new ArrayList<>());
            bench.addPart();
            face(part, random.nextInt(60), random.nextBoolean());
            level++;
        }
        for (int part = 1; part < parts; part++) {
            joint(random.nextInt(part), part);
        }
        for (int more = random.nextInt(4); more > 0 && bench.contacts() < 6; more--) {
            int first = random.nextInt(parts);
            joint(first, (first + 1 + random.nextInt(parts - 1)) % parts);
        }
        int first = random.nextInt(parts);
        int second = (first + 1 + random.nextInt(parts - 1)) % parts;
        double x = random.nextInt(60);
        boolean gap = random.nextBoolean();
        Place from = face(first, x, true);
        level += gap ? 0 : 1;
        Place to = face(second, gap ? x + random.nextInt(2) : random.nextInt(60), !gap && random.nextBoolean());
        bench.measure(first, from.position(), second, to.position());
        StackSpec.Picked picked = gap
                ? StackSpec.Picked.measuring(StackSpec.Measure.GAP, point(from), point(to))
                : StackSpec.Picked.along(point(from), point(to), 0);
        if (random.nextInt(5) == 0) {
            int pushed = (first + 1 + random.nextInt(parts - 1)) % parts;
            boolean forward = random.nextBoolean();
            bench.push(pushed, forward ? 1 : -1);
            picked = picked.pushing(List.of(new StackSpec.Push("p" + pushed, forward ? 0 : 180)));
        }
        items.add(StackSpec.of(
                "gap", gap && picked.pushes().isEmpty() && random.nextBoolean() ? picked.reversed() : picked));
    }

    Document drawing() {
        return Document.empty(Unit.MM).withAll(items);
    }

    /** The same assembly, listed in another order, then turned, perhaps mirrored, and moved. */
    Document disguised() {
        List<Item> shuffled = new ArrayList<>(items);
        Collections.shuffle(shuffled, random);
        Document document = Document.empty(Unit.MM).withAll(shuffled);
        return Moving.move(
                document,
                document.parts().stream().map(Item::ref).toList(),
                Motion.scaling(random.nextBoolean() ? -1 : 1, 1)
                        .then(Motion.turn(
                                Point.ORIGIN,
                                random.nextBoolean() ? 90 * random.nextInt(4) : 360 * random.nextDouble()))
                        .then(Motion.by(new Point(500 * random.nextDouble(), -500 * random.nextDouble()))));
    }

    private static PartPoint point(Place place) {
        return new PartPoint("p" + place.part(), place.at());
    }

    private void joint(int a, int b) {
        int low = random.nextBoolean() ? a : b;
        int high = a + b - low;
        double x = random.nextInt(60);
        if (random.nextInt(3) > 0) {
            bench.touch(
                    low,
                    face(low, x, true).position(),
                    high,
                    face(high, x, false).position(),
                    true);
        } else {
            // An axis lines up with nothing else, lest it be taken for another's.
            double centre = x + 0.41 + 0.013 * level;
            double hole = random.nextBoolean() ? 6 : 6.4;
            block(low, centre - hole / 2 - 2, centre - hole / 2);
            block(low, centre + hole / 2, centre + hole / 2 + 2);
            block(high, centre - 3, centre + 3);
            Bench.Sum[] walls = size(low, centre, hole, true);
            Bench.Sum[] sides = size(high, centre, 6, false);
            bench.touch(low, walls[0], high, sides[0], hole == 6);
            bench.touch(high, sides[1], low, walls[1], hole == 6);
        }
        level++;
    }

    /** No two levels are equally tall, so no part is its own mirror image. */
    private void block(int part, double left, double right) {
        items.add(Documents.block("p" + part, left, 20 * level, right, 20 * level + 6 + 0.5 * level)
                .withId("g" + items.size()));
    }

    private Place face(int part, double x, boolean looksRight) {
        double depth = 2.17 + 0.01 * level;
        block(part, looksRight ? x - depth : x, looksRight ? x : x + depth);
        Point at = new Point(x, 20 * level + 3);
        Attachment on = new Attachment(null, new PartPoint("p" + part, at), null);
        Place place = new Place(
                part, at, places.get(part).isEmpty() ? Bench.Sum.of(x) : locate(part, at, on, null), on, null);
        places.get(part).add(place);
        return place;
    }

    private Bench.Sum[] size(int part, double centre, double diameter, boolean internal) {
        String id = "d" + items.size();
        Interval by = deviations();
        Point at = new Point(centre, 20 * level + 3);
        items.add(dimension(
                id,
                part,
                "Ø" + Decimals.plain(diameter) + text(by),
                at.plus(-diameter / 2, 0),
                at.plus(diameter / 2, 0)));
        Bench.Sum size = bench.anywhereIn(diameter + by.lower(), diameter + by.upper());
        Bench.Sum fromSmallest = size.plus(Bench.Sum.of(diameter + by.lower()), -1);
        Bench.Sum fromLargest = Bench.Sum.of(diameter + by.upper()).plus(size, -1);
        Attachment on = new Attachment(id, null, null);
        Bench.Sum axis = locate(
                part,
                at,
                on,
                Map.of(
                        Frame.Modifier.RFS, Bench.Sum.of(0),
                        Frame.Modifier.MMC, internal ? fromSmallest : fromLargest,
                        Frame.Modifier.LMC, internal ? fromLargest : fromSmallest));
        places.get(part).add(new Place(part, at, axis, on, internal ? fromSmallest : fromLargest));
        return new Bench.Sum[] {axis.plus(size, -0.5), axis.plus(size, 0.5)};
    }

    /** From an earlier feature of the part: by a dimension, or by a frame that has it as its datum. */
    private Bench.Sum locate(int part, Point at, Attachment on, Map<Frame.Modifier, Bench.Sum> bonuses) {
        Place base = places.get(part).get(random.nextInt(places.get(part).size()));
        double distance = at.x() - base.at().x();
        String nominal = Decimals.upTo(Math.abs(distance), 6);
        if (!framed || random.nextBoolean()) {
            Interval by = deviations();
            items.add(dimension("d" + items.size(), part, nominal + text(by), base.at(), at));
            return base.position()
                    .plus(
                            bench.anywhereIn(Math.abs(distance) + by.lower(), Math.abs(distance) + by.upper()),
                            distance < 0 ? -1 : 1);
        }
        if (!letters.containsKey(base)) {
            letters.put(base, Character.toString('A' + places.get(part).indexOf(base)));
            items.add(new Datum("datum" + items.size(), letters.get(base), base.attachment()));
        }
        boolean shifts = base.play() != null && random.nextBoolean();
        boolean separate = shifts && random.nextInt(3) == 0;
        Bench.Sum gauge = !shifts
                ? base.position()
                : separate
                        ? base.position().plus(bench.within(base.play()), 1)
                        : gauges.computeIfAbsent(base, datum -> datum.position().plus(bench.within(datum.play()), 1));
        Frame.Modifier modifier = bonuses == null
                ? Frame.Modifier.RFS
                : List.of(Frame.Modifier.values()).get(random.nextInt(3));
        double zone = (random.nextInt(4) + (modifier == Frame.Modifier.RFS ? 1 : 0)) / 10.0;
        items.add(dimension("d" + items.size(), part, "[" + nominal + "]", base.at(), at));
        items.add(new Frame(
                "f" + items.size(),
                bonuses == null ? Characteristic.SURFACE_PROFILE : Characteristic.POSITION,
                zone,
                bonuses != null,
                modifier,
                null,
                List.of(new Frame.Reference(letters.get(base), shifts ? Frame.Modifier.MMC : Frame.Modifier.RFS)),
                on,
                null,
                // Along one line, a zone that is projected over the whole assembly lets no pin lean out of it.
                new Frame.Gauging(null, separate, bonuses == null ? null : 1000.0)));
        return gauge.plus(Bench.Sum.of(distance), 1)
                .plus(
                        bench.within(
                                bonuses == null
                                        ? Bench.Sum.of(zone)
                                        : bonuses.get(modifier).plus(Bench.Sum.of(zone), 1)),
                        1);
    }

    private Interval deviations() {
        int lower = random.nextInt(25) - 16;
        return new Interval(lower / 100.0, (lower + (made ? 0 : 1 + random.nextInt(20))) / 100.0);
    }

    private static String text(Interval by) {
        return " " + Numeral.of(by.upper()).signed() + "/"
                + Numeral.of(by.lower()).signed();
    }

    private static Dimension dimension(String id, int part, String size, Point from, Point to) {
        return Dimension.of(id, Size.parse(size))
                .inPart("p" + part)
                .placed(Placement.linear(from, to, 0.0, null))
                .withShape(new Shape.Uniform());
    }
}
