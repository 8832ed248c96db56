package org.tolchain.ui.properties;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.edit.Converting;
import org.tolchain.process.GeneralTolerance;
import org.tolchain.size.Unit;
import org.tolchain.ui.controls.Form;

/** The title block: title, unit, general tolerance and lettering. */
public final class DocumentForm {
    private static final String NONE = "none";
    private static final int MOST_PLACES = 4;

    private DocumentForm() {}

    public static Form<Document> titleBlock(Form<Document> form) {
        form.text(
                "Title",
                document -> document.header().title(),
                (document, title) -> document.with(document.header().withTitle(title)));
        form.text(
                "Author",
                document -> document.header().author(),
                (document, author) -> document.with(
                        document.header().signed(author, document.header().revision())));
        form.text(
                "Revision",
                document -> document.header().revision(),
                (document, revision) ->
                        document.with(document.header().signed(document.header().author(), revision)));
        return form;
    }

    static Form<Document> of(Form<Document> form) {
        form.heading("Document");
        titleBlock(form);
        form.choice("Unit", Unit.class, Document::unit, Converting::to);
        form.choice(
                "Standard",
                document -> List.of(Document.Standard.values()),
                Enum::name,
                document -> document.header().standard(),
                (document, standard) -> document.with(document.header().following(standard)));
        form.choice(
                "General tolerance",
                DocumentForm::choices,
                label -> label,
                document -> Optional.ofNullable(document.header().generalTolerance())
                        .map(GeneralTolerance::label)
                        .orElse(NONE),
                (document, label) -> document.with(document.header()
                        .withGeneralTolerance(
                                label.equals(NONE)
                                        ? null
                                        : label.startsWith("ISO")
                                                ? GeneralTolerance.ByClass.parse(label)
                                                : new GeneralTolerance.ByDecimals(byPlaces(document)))));
        IntStream.rangeClosed(0, MOST_PLACES)
                .forEach(places -> form.shownIf(
                        document -> document.header().generalTolerance() instanceof GeneralTolerance.ByDecimals,
                        form.optional(
                                "X" + (places == 0 ? "" : "." + "X".repeat(places)) + "  ±",
                                NONE,
                                document ->
                                        Optional.ofNullable(byPlaces(document).get(places)),
                                (document, half) -> {
                                    SortedMap<Integer, Double> changed = new TreeMap<>(byPlaces(document));
                                    half.ifPresentOrElse(
                                            value -> changed.put(places, value), () -> changed.remove(places));
                                    return document.with(document.header()
                                            .withGeneralTolerance(new GeneralTolerance.ByDecimals(changed)));
                                })));
        form.optional(
                "Text height",
                "automatic",
                document -> Optional.ofNullable(document.header().textHeight()),
                (document, height) -> document.with(document.header().withTextHeight(height.orElse(null))));
        return form;
    }

    private static List<String> choices(Document document) {
        return Stream.concat(
                        Stream.of(NONE),
                        Stream.<GeneralTolerance>concat(
                                        GeneralTolerance.ByClass.LETTERS.stream()
                                                .map(GeneralTolerance.ByClass::new),
                                        Stream.of(new GeneralTolerance.ByDecimals(byPlaces(document))))
                                .map(GeneralTolerance::label))
                .toList();
    }

    private static SortedMap<Integer, Double> byPlaces(Document document) {
        return document.header().generalTolerance() instanceof GeneralTolerance.ByDecimals decimals
                ? decimals.byPlaces()
                : Collections.emptySortedMap();
    }
}
