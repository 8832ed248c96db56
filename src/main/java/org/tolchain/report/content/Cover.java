package org.tolchain.report.content;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Optional;
import org.tolchain.drawing.Document;
import org.tolchain.notice.BadInput;

/**
 * A report's title block.
 *
 * @param source the name of the file reported on; may be empty
 */
public record Cover(String title, String author, LocalDate date, String revision, String source) {
    /** As the document has it, dated today. */
    public static Cover of(Document document, Optional<Path> file) {
        String source = file.map(Path::getFileName).map(Path::toString).orElse("");
        Document.Header header = document.header();
        return new Cover(
                header.title().isBlank() ? "Tolerance analysis" : header.title(),
                header.author(),
                LocalDate.now(ZoneId.systemDefault()),
                header.revision(),
                source);
    }

    public static LocalDate parseDate(String text) {
        try {
            BadInput.unless(
                    text.matches("\\d{4}-\\d\\d-\\d\\d"), "a date is written as year, month and day: 2026-03-31");
            return LocalDate.parse(text);
        } catch (java.time.format.DateTimeParseException e) {
            throw new BadInput("there is no day " + text);
        }
    }

    public String issue() {
        return date + (revision.isEmpty() ? "" : "  ·  Revision " + revision);
    }
}
