package org.tolchain.report.content;

import java.util.List;
import org.tolchain.render.Ink;

/** A piece of a report, which the PDF and the HTML page each set in their own way. */
public sealed interface Block
        permits Block.Chapter,
                Block.Heading,
                Block.Paragraph,
                Block.Verdict,
                Block.Note,
                Block.Illustration,
                Block.Signatures,
                Table {
    /** The title, or the name of a stack, an allocation or a rotor. It starts a page. */
    record Chapter(String text) implements Block {}

    record Heading(String text) implements Block {}

    record Paragraph(String text) implements Block {}

    /** A sentence in a coloured box, led by a word that says what the colour does. */
    record Verdict(String word, String text, Ink ink) implements Block {}

    /** One of a list of assumptions and warnings. */
    record Note(String text, boolean warns) implements Block {}

    record Illustration(Art art, String caption) implements Block {}

    /** Lines to sign on, one for each of these. */
    record Signatures(List<String> roles) implements Block {
        public static final List<String> FIELDS = List.of("Name", "Signature", "Date");
    }
}
