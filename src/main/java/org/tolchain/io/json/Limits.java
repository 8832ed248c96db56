package org.tolchain.io.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import org.tolchain.notice.BadInput;

/** The most that a document may hold. It is counted before anything is built, and before a file is saved. */
final class Limits {
    private static final int MOST_VALUES = 3_000_000;
    private static final int USUAL = 20_000;
    private static final Map<String, Integer> MOST_ITEMS = Map.of("geometry", 300_000, "stacks", 1000, "rotors", 100);

    private Limits() {}

    static void check(String source) {
        try (JsonParser parser = Json.FACTORY.createParser(source)) {
            int values = 0;
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                values += token.isStructStart() || token.isScalarValue() ? 1 : 0;
                BadInput.unless(values <= MOST_VALUES, "the document has more than the limit of 3,000,000 values");
                JsonStreamContext list = parser.getParsingContext();
                if (list.inArray() && list.getNestingDepth() == 2) {
                    checkList(String.valueOf(list.getParent().getCurrentName()), list.getEntryCount());
                }
            }
        } catch (IOException e) {
            // Reading the text says what is wrong with it, and where.
        }
    }

    private static void checkList(String name, int count) {
        int most = MOST_ITEMS.getOrDefault(name, USUAL);
        if (count > most) {
            throw new BadInput(String.format(
                    Locale.ROOT, "%s has more than the limit of %,d entries", BadInput.quote(name), most));
        }
    }
}
