package org.tolchain.io.spreadsheet;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.tolchain.drawing.StackSpec;
import org.tolchain.io.table.Grid;
import org.tolchain.notice.BadInput;
import org.tolchain.notice.Warning;
import org.tolchain.size.Unit;
import org.tolchain.stack.Models;
import org.tolchain.stack.Requirement;
import org.tolchain.stack.Settings;

/** What the lines above and below a table's links say about the whole stack: its name, unit, limits and settings. */
final class Captions {

    private static final Pattern UNIT = Pattern.compile(
            "(?i)(?:\\b(?:units?|einheit)\\W+|\\b(?:dimensions|dims|sizes|values|ma(?:ß|ss)e) (?:are )?in |[(\\[](?=\\w+[)\\]]))(mm|millimet(?:er|re)s?|inch(?:es)?|in)\\b");

    private final Notation notation;
    private final List<Warning> warnings = new ArrayList<>();
    private final Set<Unit> units = new HashSet<>();
    private String title = "";
    private String name = "";
    private double lower = Double.NEGATIVE_INFINITY;
    private double upper = Double.POSITIVE_INFINITY;
    private Settings settings = Settings.DEFAULT;

    Captions(Notation notation) {
        this.notation = notation;
    }

    /** Returns what the line was taken for; empty if it is no caption. */
    String read(Grid.Line line) {
        List<String> cells =
                line.cells().stream().filter(cell -> !cell.isEmpty()).toList();
        List<Unit> named = UNIT.matcher(String.join(" ", cells))
                .results()
                .flatMap(found -> Scale.of(found.group(1)).stream())
                .map(Scale::unit)
                .toList();
        String key = cells.get(0).toLowerCase(Locale.ROOT).replaceAll("\\(.*\\)|[^\\p{L}]", "");
        if (cells.size() != 2 || key.matches("units?|einheit")) {
            units.addAll(cells.size() <= 2 ? named : List.of());
            return named.isEmpty() || cells.size() > 2 ? "" : "the unit";
        }
        try {
            return read(key, cells.get(1));
        } catch (BadInput e) {
            throw e.at("line " + line.number());
        }
    }

    private String read(String key, String value) {
        switch (key) {
            case "stack" -> name = value;
            case "lowerlimit", "lowerspeclimit", "lsl" ->
                lower = notation.number(value).doubleValue();
            case "upperlimit", "upperspeclimit", "usl" ->
                upper = notation.number(value).doubleValue();
            case "confidence" ->
                settings = settings.withConfidence(
                        notation.number(value.replace("%", "").strip()).doubleValue());
            case "leadingmodel" ->
                settings = settings.withModel(Models.named(value).id());
            case "notinthistable" -> warnings.add(new Warning("not-in-table", "The table leaves out " + value + "."));
            default -> {
                return "";
            }
        }
        return "a setting of the stack";
    }

    /** The first line of one cell above the headings is the title. */
    void offerTitle(Grid.Line line) {
        List<String> cells =
                line.cells().stream().filter(cell -> !cell.isEmpty()).toList();
        if (title.isEmpty() && cells.size() == 1) {
            title = cells.get(0).replaceFirst("^#+\\s*", "").replaceAll("\\s+", " ");
        }
    }

    String title() {
        return title;
    }

    Optional<Unit> unit() {
        return units.size() == 1 ? units.stream().findFirst() : Optional.empty();
    }

    List<Warning> warnings() {
        return warnings;
    }

    StackSpec applyTo(StackSpec spec) {
        return spec.withName(name.isEmpty() ? title : name)
                .with(new Requirement(lower, upper))
                .with(settings);
    }
}
