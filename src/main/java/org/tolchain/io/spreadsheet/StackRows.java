package org.tolchain.io.spreadsheet;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.tolchain.chain.Chain;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.StackSpec;
import org.tolchain.io.table.Csv;
import org.tolchain.planar.PlanarResponse;
import org.tolchain.size.Decimals;
import org.tolchain.size.Interval;
import org.tolchain.size.Size;
import org.tolchain.stack.Link;
import org.tolchain.stack.Settings;
import org.tolchain.stack.Stack;
import org.tolchain.stats.Shape;

/** A stack as the rows of a spreadsheet, which {@link StackSheet} reads back. */
public record StackRows(Document document, StackSpec spec, Stack stack) {
    public static final String LOWER = "Lower limit";
    public static final String UPPER = "Upper limit";
    public static final String CONFIDENCE = "Confidence, %";
    private static final String LOST = "Not in this table";

    /** The numbers are those that the arithmetic models add up. */
    public record Entry(
            String name, double sensitivity, double nominal, double upper, double lower, String shape, String note) {
        public double middle() {
            return sensitivity * (nominal + (upper + lower) / 2);
        }

        public double half() {
            return Math.abs(sensitivity) * (upper - lower) / 2;
        }
    }

    public static StackRows of(Document document, Chain chain) {
        return new StackRows(
                document,
                chain.spec(),
                chain.outcome().orThrow("stack " + chain.spec().id()));
    }

    public List<String> headings() {
        String unit = " (" + document.unit() + ")";
        return List.of(
                "Link",
                "Sensitivity",
                "Nominal" + unit,
                "Upper deviation" + unit,
                "Lower deviation" + unit,
                "Shape",
                "Note");
    }

    public List<Entry> entries() {
        List<Entry> entries = new ArrayList<>();
        for (Link link : stack.links()) {
            Interval limits = stack.basis(link);
            boolean angle = document.find(Dimension.class, link.id())
                    .filter(size -> size.size().measure() == Size.Measure.ANGLE)
                    .isPresent();
            entries.add(positive(new Entry(
                    link.name(),
                    link.sensitivity(),
                    link.nominal(),
                    Decimals.sum(limits.upper(), -link.nominal()),
                    Decimals.sum(limits.lower(), -link.nominal()),
                    isWritable(link) ? link.shape().label() : "",
                    angle ? "in degrees" : link.note())));
        }
        if (stack.formula() != null || stack.constant() != 0) {
            entries.add(positive(new Entry(
                    "Constant",
                    1,
                    stack.constant(),
                    0,
                    0,
                    "",
                    stack.response() instanceof PlanarResponse
                            ? "of the linearised assembly"
                            : stack.formula() == null ? "of the linearised seating" : "of the linearised formula")));
        }
        return entries;
    }

    /** A minus before a size would be read as a second direction. */
    private static Entry positive(Entry entry) {
        return entry.nominal >= 0
                ? entry
                : new Entry(
                        entry.name,
                        -entry.sensitivity,
                        -entry.nominal,
                        -entry.lower,
                        -entry.upper,
                        entry.shape,
                        entry.note);
    }

    /** Measurements do not fit in a cell, and a lopsided shape would not follow a size that loses its minus. */
    private static boolean isWritable(Link link) {
        Shape shape = link.shape();
        boolean lopsided = shape.isAbsolute() || shape instanceof Shape.Beta || shape instanceof Shape.Triangular;
        return shape.numbers().isEmpty() && !(shape instanceof Shape.Together) && !(lopsided && link.nominal() < 0);
    }

    /** Pairs of a label and a text or a number, to stand above the headings. */
    public List<Map.Entry<String, Object>> captions() {
        List<Map.Entry<String, Object>> captions = new ArrayList<>(List.of(Map.entry("Stack", spec.label())));
        if (stack.requirement().hasLower()) {
            captions.add(Map.entry(LOWER, stack.requirement().lower()));
        }
        if (stack.requirement().hasUpper()) {
            captions.add(Map.entry(UPPER, stack.requirement().upper()));
        }
        captions.add(Map.entry(CONFIDENCE, stack.settings().confidence()));
        if (stack.settings().model() != null) {
            captions.add(Map.entry("Leading model", stack.settings().model()));
        }
        lost().forEach(what -> captions.add(Map.entry(LOST, what)));
        return captions;
    }

    /** What the rows cannot say, and so what a stack read back from them would lack. */
    public List<String> lost() {
        List<String> lost = new ArrayList<>();
        BiConsumer<String, Predicate<Link>> note = (what, applies) -> {
            String names = stack.links().stream()
                    .filter(applies)
                    .map(Link::name)
                    .limit(20)
                    .collect(joining(", "));
            if (!names.isEmpty()) {
                lost.add(what + " " + names);
            }
        };
        if (stack.formula() != null) {
            lost.add("the formula " + stack.formula() + ", for which its slopes stand");
        } else if (!stack.isPlainSum()) {
            lost.add(
                    stack.response().nonlinearity().isPresent()
                            ? (stack.response() instanceof PlanarResponse
                                            ? "the assembly in the plane"
                                            : "which contacts close in each build")
                                    + ", for which the slopes at the middles stand"
                            : "how a bonus or a float depends on the sizes; each is at its widest");
        }
        note.accept("the correlation of", stack::isCorrelated);
        note.accept("the shape of", link -> !isWritable(link));
        note.accept("the process band of", link -> !link.band().equals(stack.basis(link)));
        note.accept(
                "the drawing's limits, for which process bands stand, of",
                link -> !link.limits().equals(stack.basis(link)));
        note.accept("the mean shift of", link -> link.meanShift() != 0);
        if (!Objects.equals(stack.settings().correction(), Settings.DEFAULT.correction())) {
            lost.add("the correction of modified-rss");
        }
        return lost;
    }

    /** Empty, or a sentence to follow another. */
    public String lostSentence() {
        return lost().isEmpty() ? "" : " The rows leave out " + String.join("; ", lost()) + ".";
    }

    /** The headings and the links. */
    public List<List<String>> table() {
        return Stream.concat(
                        Stream.of(headings()),
                        entries().stream()
                                .map(entry -> List.of(
                                        entry.name,
                                        Decimals.plain(entry.sensitivity),
                                        Decimals.plain(entry.nominal),
                                        Decimals.plain(entry.upper),
                                        Decimals.plain(entry.lower),
                                        entry.shape,
                                        entry.note)))
                .toList();
    }

    public byte[] csv() {
        return Csv.file(Stream.concat(
                        captions().stream()
                                .map(caption -> List.of(
                                        caption.getKey(),
                                        caption.getValue() instanceof Double number
                                                ? Decimals.plain(number)
                                                : caption.getValue().toString())),
                        table().stream())
                .toList());
    }
}
