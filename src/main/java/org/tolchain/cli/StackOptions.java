package org.tolchain.cli;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tolchain.chain.ChainFinder;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.Part;
import org.tolchain.drawing.PartPoint;
import org.tolchain.drawing.StackSpec;
import org.tolchain.drawing.plane.Point;
import org.tolchain.notice.BadInput;
import org.tolchain.size.Decimals;
import picocli.CommandLine.Option;

/** Which stacks a command works on: the document's, one of them, or one picked by two points. */
final class StackOptions {
    @Option(names = "--stack", paramLabel = "ID", description = "Only this stack.")
    private @Nullable String stackId;

    @Option(names = "--confidence", paramLabel = "P", description = "In per cent; 99.73 is ±3σ.")
    private @Nullable Double confidence;

    @Option(names = "--from", paramLabel = "[PART:]X,Y", description = "Pick the face nearest this point.")
    private @Nullable String from;

    @Option(names = "--to", paramLabel = "[PART:]X,Y", description = "Pick the second face.")
    private @Nullable String to;

    @Option(
            names = "--direction",
            paramLabel = "D",
            description =
                    "horizontal, vertical or degrees. With none, the gap between faces that face each other, else their distance.")
    private @Nullable String direction;

    @Option(names = "--push", paramLabel = "PART:D", description = "Push a part as far as it goes, in this direction.")
    private List<String> pushes = new ArrayList<>();

    List<StackSpec> of(Document document) {
        return chosen(document).stream()
                .map(spec ->
                        confidence == null ? spec : spec.with(spec.settings().withConfidence(confidence)))
                .toList();
    }

    private List<StackSpec> chosen(Document document) {
        if (from != null && to != null) {
            BadInput.unless(stackId == null, "give --stack or --from, not both");
            PartPoint first = spot(from, document);
            PartPoint second = spot(to, document);
            StackSpec.Picked picked = direction == null
                    ? new ChainFinder(document).between(first, second)
                    : StackSpec.Picked.along(first, second, degrees(direction));
            return List.of(StackSpec.of(
                    "picked",
                    picked.pushing(
                            pushes.stream().map(push -> push(push, document)).toList())));
        }
        BadInput.unless(
                from == null && to == null && direction == null && pushes.isEmpty(),
                "--from and --to go together, and --direction and --push need them");
        return stackId == null ? document.stacks() : List.of(named(document, stackId));
    }

    static StackSpec named(Document document, String id) {
        return document.find(StackSpec.class, id)
                .orElseThrow(() -> new BadInput("there is no stack " + BadInput.quote(id)
                        + (document.stacks().isEmpty()
                                ? ""
                                : document.stacks().stream()
                                        .map(StackSpec::id)
                                        .collect(joining(", ", "; the stacks are ", "")))));
    }

    private static PartPoint spot(String text, Document document) {
        int colon = text.lastIndexOf(':');
        String[] xy = text.substring(colon + 1).split(",", -1);
        BadInput.unless(xy.length == 2, BadInput.quote(text) + " is not a point such as 10,5 or housing:10,5");
        return new PartPoint(
                colon < 0
                        ? ""
                        : document.get(Part.class, text.substring(0, colon)).id(),
                new Point(Decimals.parse(xy[0]), Decimals.parse(xy[1])));
    }

    private static StackSpec.Push push(String text, Document document) {
        int colon = text.lastIndexOf(':');
        BadInput.unless(colon > 0, BadInput.quote(text) + " is not a push such as pin:180");
        return new StackSpec.Push(
                document.get(Part.class, text.substring(0, colon)).id(), degrees(text.substring(colon + 1)));
    }

    private static double degrees(String text) {
        if (text.equalsIgnoreCase("horizontal")) {
            return 0;
        }
        BadInput.unless(
                text.equalsIgnoreCase("vertical") || text.matches("[-+.\\d]+"),
                "a direction is horizontal, vertical or a number of degrees, not " + BadInput.quote(text));
        return text.equalsIgnoreCase("vertical") ? 90 : Decimals.parse(text);
    }
}
