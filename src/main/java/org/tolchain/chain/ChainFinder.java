package org.tolchain.chain;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.Frame;
import org.tolchain.drawing.PartPoint;
import org.tolchain.drawing.StackSpec;
import org.tolchain.drawing.plane.Point;
import org.tolchain.notice.BadInput;
import org.tolchain.stack.Link;
import org.tolchain.stack.Stack;
import org.tolchain.stack.formula.Formula;

/** Finds the chains of one document. It keeps the faces of each direction, and is safe to share between threads. */
public final class ChainFinder {
    /** A stored pick may lie this share of the drawing's size off its face. */
    private static final double FARTHEST_PICK = 0.05;

    private final Document document;
    private final Map<Double, Network> networks = new HashMap<>();
    private @Nullable Sheet sheet;

    public ChainFinder(Document document) {
        this.document = document;
    }

    public Document document() {
        return document;
    }

    public Faces faces(double direction) {
        return network(direction).faces();
    }

    public List<Step> contacts(double direction) {
        return network(direction).contacts();
    }

    private synchronized Network network(double direction) {
        Sheet known = sheet == null ? new Sheet(document) : sheet;
        sheet = known;
        return networks.computeIfAbsent(direction, degrees -> new Network(new Faces(known, degrees)));
    }

    /** Never throws for what the document holds: a chain that cannot be summed carries its problem. */
    public Chain find(StackSpec spec) {
        return new Search(spec).chain();
    }

    private final class Search {
        private final StackSpec spec;
        private final Rows rows;
        private Route route = new Route(List.of());
        private List<Route> others = List.of();
        private List<Face> looseEnds = List.of();

        Search(StackSpec spec) {
            this.spec = spec;
            rows = new Rows(document, spec.settings());
        }

        Chain chain() {
            try {
                Stack stack = stack();
                List<LinkRow> sloped = rows.all();
                if (stack.formula() != null) {
                    sloped = IntStream.range(0, sloped.size())
                            .mapToObj(i -> rows.all()
                                    .get(i)
                                    .withSensitivity(stack.links().get(i).sensitivity()))
                            .toList();
                }
                return new Chain(spec, route, others, looseEnds, sloped, rows.warnings(), stack, null);
            } catch (BadInput e) {
                return new Chain(spec, route, others, looseEnds, rows.all(), rows.warnings(), null, e.getMessage());
            }
        }

        private Stack stack() {
            if (spec.source() instanceof StackSpec.Computed computed) {
                for (Formula.Variable variable : computed.formula().variables()) {
                    document.find(Dimension.class, variable.id())
                            .ifPresentOrElse(
                                    dimension -> rows.dimension(dimension, "", 0),
                                    () -> rows.missing(
                                            variable.id(),
                                            Formula.fault(
                                                    computed.formula().toString(),
                                                    variable.column(),
                                                    "there is no dimension " + BadInput.quote(variable.id()))));
                }
                return Stack.of(
                        computed.formula(), links(), spec.requirement(), spec.settings(), document.correlations());
            }
            if (spec.source() instanceof StackSpec.Listed listed) {
                listed.entries().forEach(this::list);
            }
            if (spec.source() instanceof StackSpec.Picked picked) {
                trace(picked);
            }
            return Stack.of(links(), spec.requirement(), spec.settings(), document.correlations());
        }

        private List<Link> links() {
            String faults = rows.all().stream()
                    .filter(LinkRow::faulty)
                    .map(LinkRow::note)
                    .distinct()
                    .limit(5)
                    .collect(joining("; "));
            BadInput.unless(faults.isEmpty(), faults);
            return rows.all().stream()
                    .map(LinkRow::link)
                    .filter(Objects::nonNull)
                    .toList();
        }

        private void list(StackSpec.Entry entry) {
            if (entry instanceof StackSpec.PinFloat play) {
                rows.play(
                        play.id(),
                        document.get(Dimension.class, play.hole()),
                        document.get(Dimension.class, play.pin()),
                        play.sensitivity());
            } else if (entry instanceof StackSpec.OfFrame) {
                rows.frame(document.get(Frame.class, entry.id()), "", entry.sensitivity(), datum -> true);
            } else {
                rows.dimension(document.get(Dimension.class, entry.id()), "", entry.sensitivity());
            }
        }

        private void trace(StackSpec.Picked picked) {
            Network network = network(picked.direction());
            Faces faces = network.faces();
            Face from = face(faces, picked.from());
            Face to = face(faces, picked.to());
            BadInput.unless(
                    !from.equals(to),
                    "both picks are on " + faces.describe(from) + ", so no dimension lies between them");
            Route shortest = network.best(from, to).orElse(null);
            if (shortest == null) {
                looseEnds = network.looseEnds(from, to);
                throw new BadInput("no dimension or contact joins %s to %s, where the two halves of the chain end"
                        .formatted(faces.describe(looseEnds.get(0)), faces.describe(looseEnds.get(1))));
            }
            route = shortest.dimensions().containsAll(picked.via()) ? shortest : network.best(from, to, picked.via());
            BadInput.unless(
                    !route.dimensions().isEmpty(),
                    "the two faces touch, so no dimension lies between them; remove the contact to measure across it");
            others = network.others(from, to, route);
            if (!others.isEmpty() && picked.via().isEmpty()) {
                rows.warn(
                        "several-routes",
                        "The faces are joined in more than one way. Taken: %s. Also: %s."
                                .formatted(
                                        route.label(),
                                        others.stream().map(Route::label).collect(joining("; "))));
            }
            route.steps().forEach(step -> take(faces, step));
            checkViews(faces, picked);
            FramesOnRoute.addTo(rows, faces, route, picked);
            List<String> loose = document.frames().stream()
                    .filter(frame -> frame.attachment().isLoose()
                            && frame.characteristic().locates())
                    .map(Frame::id)
                    .toList();
            if (!loose.isEmpty()) {
                rows.warn(
                        "loose-frames",
                        "Not attached to a face or a size, and so in no chain: frame " + String.join(", ", loose)
                                + ".");
            }
        }

        private void checkViews(Faces faces, StackSpec.Picked picked) {
            SheetViews views = faces.sheet().views();
            List<Step> steps = route.steps();
            for (int i = 0; i <= steps.size(); i++) {
                Face face = i == 0 ? steps.get(0).from() : steps.get(i - 1).to();
                Point arrives = i == 0
                        ? face.nearest(picked.from().at())
                        : steps.get(i - 1).arrives();
                Point leaves = i == steps.size()
                        ? face.nearest(picked.to().at())
                        : steps.get(i).leaves();
                if (views.at(arrives) != views.at(leaves)) {
                    rows.warn(
                            "across-views",
                            ("The chain jumps between separate pictures, from (%s) to (%s), only because they line up. "
                                            + "That holds for aligned views of one part; if they are different parts, make each a part.")
                                    .formatted(arrives, leaves));
                }
            }
        }

        private void take(Faces faces, Step step) {
            Dimension dimension = step.dimension();
            if (dimension == null) {
                if (!faces.same(step.from().position(), step.to().position())) {
                    rows.warn(
                            "contact-assumed",
                            "Drawn apart, but marked as touching: %s and %s."
                                    .formatted(faces.describe(step.from()), faces.describe(step.to())));
                }
            } else if (step.kind() == Step.Kind.FLOAT) {
                Feature pin = requireNonNull(step.sensitivity() > 0 ? step.arriving() : step.leaving());
                rows.play(step.linkId(), dimension, pin.dimension(), step.sensitivity());
            } else {
                rows.dimension(
                        dimension.part().isEmpty()
                                        && step.from().part().equals(step.to().part())
                                ? dimension.inPart(step.from().part())
                                : dimension,
                        step.tag(),
                        step.sensitivity());
            }
        }

        private Face face(Faces faces, PartPoint pick) {
            Face face = faces.nearest(pick)
                    .filter(near -> Math.abs(near.position() - pick.at().dot(faces.direction()))
                            <= FARTHEST_PICK * faces.sheet().size())
                    .orElseThrow(() -> new BadInput("no face or dimension"
                            + (pick.part().isEmpty() ? "" : " of " + document.partName(pick.part()))
                            + " lies across this direction at (" + pick.at() + ")"));
            if (!faces.same(face.position(), pick.at().dot(faces.direction()))) {
                rows.warn(
                        "face-assumed", "No face is at (%s); %s is taken.".formatted(pick.at(), faces.describe(face)));
            }
            return face;
        }
    }
}
