package org.tolchain.io.json;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tolchain.drawing.plane.Point;
import org.tolchain.notice.BadInput;

/** A JSON value that knows its line and its path, so that every complaint can say where. */
final class Json {
    private static final int DEEPEST = 32;

    private static final double LARGEST = 1e12;
    static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(com.fasterxml.jackson.core.json.JsonReadFeature.ALLOW_TRAILING_COMMA)
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxNestingDepth(DEEPEST).build())
            .build();

    private final @Nullable Json parent;
    private final String name;
    private final int line;
    private final JsonToken kind;
    private String text = "";
    private double number;
    private List<Json> children = List.of();

    private Json(@Nullable Json parent, String name, JsonParser parser) throws IOException {
        this.parent = parent;
        this.name = name;
        line = parser.currentTokenLocation().getLineNr();
        kind = parser.currentToken();

        if (kind.isStructStart()) {
            List<Json> read = new ArrayList<>(2);
            while (!parser.nextToken().isStructEnd()) {
                String field = kind == JsonToken.START_OBJECT ? parser.currentName() : "";
                if (kind == JsonToken.START_OBJECT) {
                    parser.nextToken();
                }
                read.add(new Json(this, field, parser));
            }
            children = read;
        } else if (kind.isNumeric()) {
            number = parser.getDoubleValue() + 0.0;
            if (!(Math.abs(number) <= LARGEST)) {
                throw fault("the number " + BadInput.quote(parser.getText()) + " is too large");
            }
        } else {
            text = parser.getText();
        }
    }

    static Json parse(String source) {
        BadInput.unless(!source.isBlank(), "the file is empty");
        Limits.check(source);
        try (JsonParser parser = FACTORY.createParser(source).enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)) {
            try {
                parser.nextToken();
                Json root = new Json(null, "", parser);
                if (parser.nextToken() != null) {
                    throw new BadInput(place(parser), "there is more text after the end of the document");
                }
                return root;
            } catch (JsonProcessingException e) {
                String why = e.getOriginalMessage();
                throw new BadInput(
                        place(parser),
                        e instanceof JsonEOFException || why.contains("end-of-input")
                                ? "the file ends in the middle; it may have been cut off"
                                : e instanceof StreamConstraintsException
                                        ? "a value is too long, or nested more than " + DEEPEST + " deep"
                                        : "this is not valid JSON: "
                                                + why.replaceAll(
                                                        "(?s)(: enable `| \\(for \\w+ starting| \\(not recognized).*",
                                                        ""));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String place(JsonParser parser) {
        return "line " + parser.currentLocation().getLineNr() + ", column "
                + parser.currentLocation().getColumnNr();
    }

    private String path() {
        if (parent == null) {
            return "";
        }
        String own = name.isEmpty()
                ? children.stream()
                        .filter(child -> child.name.equals("id"))
                        .map(child -> child.text)
                        .findFirst()
                        .orElse("")
                : name;
        return (parent.path() + " " + own).strip();
    }

    private String place() {
        return "line " + line + (path().isEmpty() ? "" : ", " + path());
    }

    BadInput fault(String reason) {
        return new BadInput(place(), reason);
    }

    /** Reads this value; a complaint with no place of its own gets this one. */
    <T> T as(Function<Json, T> reading) {
        try {
            return reading.apply(this);
        } catch (BadInput e) {
            throw e.orAt(place());
        }
    }

    String name() {
        return name;
    }

    boolean isText() {
        return kind == JsonToken.VALUE_STRING;
    }

    List<Json> fields() {
        return expect(kind == JsonToken.START_OBJECT, "an object in { }").children;
    }

    /** Refuses any field but these. */
    Json only(String... known) {
        for (Json field : fields()) {
            if (!Arrays.asList(known).contains(field.name)) {
                throw field.fault("unknown field " + BadInput.quote(field.name) + "; the fields here are "
                        + String.join(", ", known));
            }
        }
        return this;
    }

    Optional<Json> find(String field) {
        return fields().stream()
                .filter(child -> child.name.equals(field) && child.kind != JsonToken.VALUE_NULL)
                .findFirst();
    }

    boolean has(String field) {
        return find(field).isPresent();
    }

    Json get(String field) {
        return find(field).orElseThrow(() -> fault("\"" + field + "\" is missing"));
    }

    <T> @Nullable T optional(String field, Function<Json, T> reading) {
        return find(field).map(value -> value.as(reading)).orElse(null);
    }

    String text() {
        return expect(isText(), "text in quotes").text;
    }

    String text(String field, String otherwise) {
        return find(field).map(Json::text).orElse(otherwise);
    }

    double number() {
        return expect(kind.isNumeric(), "a number").number;
    }

    double number(String field, double otherwise) {
        return find(field).map(Json::number).orElse(otherwise);
    }

    boolean flag(String field, boolean otherwise) {
        return find(field)
                .map(value -> value.expect(value.kind.isBoolean(), "true or false").kind == JsonToken.VALUE_TRUE)
                .orElse(otherwise);
    }

    <T> List<T> list(Function<Json, T> reading) {
        return expect(kind == JsonToken.START_ARRAY, "a list in [ ]").children.stream()
                .map(child -> child.as(reading))
                .toList();
    }

    <T> List<T> list(String field, Function<Json, T> reading) {
        return find(field).map(value -> value.list(reading)).orElse(List.of());
    }

    <T> List<T> pair(Function<Json, T> reading) {
        List<T> pair = list(reading);
        if (pair.size() != 2) {
            throw fault("a list of two is expected");
        }
        return pair;
    }

    Point point() {
        List<Double> xy = pair(Json::number);
        return new Point(xy.get(0), xy.get(1));
    }

    <E extends Enum<E>> E choice(Class<E> type) {
        List<E> all = List.of(type.getEnumConstants());
        return all.stream()
                .filter(value -> JsonText.word(value).equalsIgnoreCase(text().strip()))
                .findFirst()
                .orElseThrow(() -> fault(BadInput.quote(text) + " is not one of "
                        + all.stream().map(JsonText::word).collect(joining(", "))));
    }

    <E extends Enum<E>> E choice(String field, E otherwise) {
        return find(field)
                .map(value -> value.choice(otherwise.getDeclaringClass()))
                .orElse(otherwise);
    }

    private Json expect(boolean sound, String what) {
        if (!sound) {
            throw fault(what + " is expected" + (isText() ? ", not " + BadInput.quote(text) : ""));
        }
        return this;
    }
}
