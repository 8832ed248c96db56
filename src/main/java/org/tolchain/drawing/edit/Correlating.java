package org.tolchain.drawing.edit;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tolchain.drawing.Covariation;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.Measurements;
import org.tolchain.notice.BadInput;
import org.tolchain.size.Decimals;
import org.tolchain.stack.Correlation;

/** Sets a dimension's correlations from text such as "B 0.8; C -0.3". */
public final class Correlating {
    private static final Pattern PAIR = Pattern.compile("(.+?)[\\s:=]+(\\S+)");

    private Correlating() {}

    /** The other dimension is given by its id or by its name. A set that no parts could have is refused. */
    public static Document typed(Document document, String id, String text) {
        Document edited = document;
        for (Covariation old : document.all(Covariation.class)) {
            if (old.correlation().first().equals(id)
                    || old.correlation().second().equals(id)) {
                edited = edited.without(old.ref());
            }
        }
        for (String pair : Arrays.stream(text.split(";", -1))
                .map(String::strip)
                .filter(part -> !part.isEmpty())
                .toList()) {
            Matcher parts = PAIR.matcher(pair);
            BadInput.unless(
                    parts.matches(), "Write a dimension and its rho, such as B 0.8; separate several by semicolons.");
            List<Dimension> named = document.dimensions().stream()
                    .filter(dimension -> dimension.name().equalsIgnoreCase(parts.group(1)))
                    .toList();
            Dimension other = named.size() == 1
                            && document.find(Dimension.class, parts.group(1)).isEmpty()
                    ? named.get(0)
                    : document.get(Dimension.class, parts.group(1));
            edited = edited.with(new Covariation(new Correlation(id, other.id(), Decimals.parse(parts.group(2)))));
        }
        Correlation.check(edited.correlations());
        Measurements.check(edited);
        return edited;
    }
}
