package org.tolchain.chain;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tolchain.assembly.Assembly;
import org.tolchain.drawing.Contact;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.PartPoint;
import org.tolchain.drawing.Ref;
import org.tolchain.drawing.StackSpec;
import org.tolchain.notice.BadInput;
import org.tolchain.notice.Outcome;
import org.tolchain.notice.Warning;
import org.tolchain.planar.Setup;
import org.tolchain.planar.outline.Element;
import org.tolchain.planar.outline.Plane;
import org.tolchain.size.Size;
import org.tolchain.stack.Correlation;
import org.tolchain.stack.Link;
import org.tolchain.stack.LinkId;
import org.tolchain.stack.Settings;
import org.tolchain.stack.Stack;
import org.tolchain.stack.formula.Formula;
import org.tolchain.stack.seating.ContactLoop;
import org.tolchain.stack.seating.Leeway;
import org.tolchain.stack.seating.SeatedSum;

/** Finds the chains of one document. Safe to share between threads. */
public final class ChainFinder {
    /** What follows from the assembly alone, and so outlasts the edit of a tolerance. It is worked out when first needed. */
    private static final class Structure {
        private final Document document;
        private final Map<Double, StackLine> lines = new ConcurrentHashMap<>();
        private final Map<StackSpec.Picked, Routing> routings = new ConcurrentHashMap<>();
        private volatile @Nullable Assembly assembly;
        private volatile @Nullable Assembly earlier;
        private @Nullable Plane plane;

        Structure(Document document, @Nullable Structure before) {
            this.document = document;
            earlier = before == null ? null : before.assembly == null ? before.earlier : before.assembly;
        }

        synchronized Plane plane() {
            if (plane == null) {
                plane = new Plane(assembly(), document.all(Contact.class));
            }
            return plane;
        }

        synchronized Assembly assembly() {
            Assembly known = assembly;
            if (known == null) {
                known = earlier == null ? Assembly.of(document) : earlier.next(document);
                assembly = known;
                earlier = null;
            }
            return known;
        }
    }

    /** The stack tool tries a route for every place that the pointer passes. */
    private static final int MOST_ROUTINGS_KEPT = 500;

    private final Document document;
    private final Structure structure;
    private final SizeLinks.Memory memory;
    private final Map<String, Map.Entry<StackSpec, KeptSeating>> seatings;

    public ChainFinder(Document document) {
        this(document, new Structure(document, null), new SizeLinks.Memory(), new ConcurrentHashMap<>());
    }

    private ChainFinder(
            Document document,
            Structure structure,
            SizeLinks.Memory memory,
            Map<String, Map.Entry<StackSpec, KeptSeating>> seatings) {
        this.document = document;
        this.seatings = seatings;
        this.structure = structure;
        this.memory = memory;
    }

    /** The finder for an edited document, which keeps all that the edit left alone. */
    public ChainFinder next(Document edited) {
        boolean same = Assembly.isSameFor(document, edited);
        return same && SizeLinks.Memory.serves(document, edited)
                ? new ChainFinder(edited, structure, memory, seatings)
                : new ChainFinder(
                        edited,
                        same ? structure : new Structure(edited, structure),
                        new SizeLinks.Memory(),
                        new ConcurrentHashMap<>());
    }

    public Document document() {
        return document;
    }

    Assembly assembly() {
        return structure.assembly();
    }

    /** From 0 up to 180, without the dust that turning a drawing leaves. */
    static double lineAngle(double degrees) {
        return (Math.rint(degrees * 1e9) % 180e9 + 180e9) % 180e9 / 1e9;
    }

    /** The assembly along a direction, or against it. */
    public StackLine line(double degrees) {
        return structure.lines.computeIfAbsent(lineAngle(degrees), angle -> new StackLine(structure.assembly(), angle));
    }

    /** The gap between two picks if they face each other, else their distance. */
    public StackSpec.Picked between(PartPoint from, PartPoint to) {
        StackSpec.Picked distance = StackSpec.Picked.measuring(StackSpec.Measure.DISTANCE, from, to);
        Picks picks = Outcome.of(() -> Picks.of(distance, this)).found().orElse(null);
        if (picks == null) {
            return PlanarChain.isGap(distance, this) ? distance.as(StackSpec.Measure.GAP, null) : distance;
        }
        // Corners stand for their faces, which the plane has to be told.
        boolean corners = Stream.of(from, to)
                .allMatch(pick -> plane().picked(pick)
                        .filter(Element.Corner.class::isInstance)
                        .isPresent());
        return picks.isGap()
                ? distance.as(StackSpec.Measure.GAP, null)
                : corners ? distance.as(StackSpec.Measure.DISTANCE, picks.line().degrees()) : distance;
    }

    public Outcome<Routing> routing(StackSpec.Picked picked) {
        return Outcome.of(() -> {
            Routing routing = structure.routings.get(picked);
            if (routing == null) {
                routing = Routing.of(Picks.of(picked, this), picked.via(), document);
                if (structure.routings.size() >= MOST_ROUTINGS_KEPT) {
                    structure.routings.clear();
                }
                // Its warnings name no tolerance, and where no part offers a choice its route depends on none.
                if (!routing.picks().line().isAmbiguous()) {
                    structure.routings.put(picked, routing);
                }
            }
            return routing;
        });
    }

    /** Never throws for what the document holds: a chain that cannot be summed carries the reason. */
    public Chain find(StackSpec spec) {
        return find(spec, true);
    }

    /** The same figures, but perhaps with no warning of what one line misses, which is slow to work out. */
    public Chain findFigures(StackSpec spec) {
        return find(spec, false);
    }

    private Chain find(StackSpec spec, boolean warning) {
        return spec.source() instanceof StackSpec.Picked picked
                ? LineOrPlane.of(spec, picked, this, warning)
                : alongOneLine(spec);
    }

    /** As {@link #find}, but never in the plane. */
    Chain alongOneLine(StackSpec spec) {
        return OtherWays.doubted(asMatched(spec), this);
    }

    public Plane plane() {
        return structure.plane();
    }

    /** The assembly made ready to be moved, with one part held still. */
    public Setup setup(String ground) {
        return PlanarChain.setup(this, ground, Settings.DEFAULT);
    }

    SizeLinks sizes(LinkBook book, Settings settings) {
        return new SizeLinks(book, settings, memory);
    }

    /** With each part the way round that its match has it. */
    Chain asMatched(StackSpec spec) {
        LinkBook book = new LinkBook(document);
        SizeLinks sizes = new SizeLinks(book, spec.settings(), memory);
        if (spec.source() instanceof StackSpec.Picked picked) {
            return Optional.ofNullable(seatings.get(spec.id()))
                    .filter(kept -> kept.getKey().equals(spec))
                    .flatMap(kept -> kept.getValue().after(document, spec.settings(), memory))
                    .map(seating -> seated(spec, seating))
                    .orElseGet(() -> picked(spec, picked, book, sizes));
        }
        if (spec.source() instanceof StackSpec.Traced traced) {
            return traced(spec, traced, book, sizes);
        }
        if (spec.source() instanceof StackSpec.Computed computed) {
            return computed(spec, computed.formula(), book, sizes);
        }
        Outcome<ListedLinks> listed =
                Outcome.of(() -> new ListedLinks((StackSpec.Listed) spec.source(), this, book, sizes));
        Sum value = listed.found().map(links -> links.value).orElse(new Sum());
        LinkBook.Selection selection = book.select(List.of(value));
        return chain(spec, null, null, selection, value, listed.then(links -> {
            links.checkUnits();
            return stack(spec, selection, value, List.of());
        }));
    }

    private Chain picked(StackSpec spec, StackSpec.Picked picked, LinkBook book, SizeLinks sizes) {
        Outcome<Routing> routing = routing(picked);
        Outcome<KeptSeating> seating = routing.then(found -> {
            found.check(picked.via(), book);
            SeatedParts parts = new SeatedParts(found, picked.pushes(), book, sizes);
            return new KeptSeating(found, book, parts, parts.selection(), List.copyOf(sizes.made()));
        });
        return seating.found()
                .map(found -> seated(spec, found))
                .orElseGet(() -> chain(
                        spec,
                        routing.found().orElse(null),
                        null,
                        book.select(List.of()),
                        new Sum(),
                        new Outcome.Refused<>(seating.refusal().orElseThrow())));
    }

    private Chain seated(StackSpec spec, KeptSeating seating) {
        seatings.put(spec.id(), Map.entry(spec, seating));
        SeatedParts parts = seating.parts();
        LinkBook.Selection selection = seating.selection();
        return chain(spec, seating.routing(), parts, selection, parts.value, Outcome.of(() -> {
            BadInput.unless(
                    !selection.links().isEmpty(),
                    "the two lie together in every build, so no dimension is between them");
            return stack(spec, selection, parts.value, parts.loops(selection));
        }));
    }

    private Chain traced(StackSpec spec, StackSpec.Traced traced, LinkBook book, SizeLinks sizes) {
        Outcome<Trace> trace = Outcome.of(() -> Trace.of(traced, this));
        Outcome<List<SeatedParts>> legs = trace.then(found -> found.legs().stream()
                .map(leg -> {
                    leg.check(List.of(), book);
                    return new SeatedParts(leg, List.of(), book, sizes);
                })
                .toList());
        List<SeatedParts> seated = legs.found().orElse(List.of());
        Sum whole = new Sum();
        seated.forEach(leg -> whole.add(leg.value, 1));
        Sum value = whole.trimmed();
        LinkBook.Selection selection = book.select(Stream.concat(
                        Stream.of(value),
                        seated.stream().flatMap(leg -> leg.needed().stream().skip(1)))
                .toList());
        return chain(spec, trace.found().map(Trace::whole).orElse(null), null, selection, value, legs.then(found -> {
            BadInput.unless(
                    !selection.links().isEmpty(), "the loop ends where it starts, so no dimension is between its ends");
            return stack(
                    spec,
                    selection,
                    value,
                    found.stream().flatMap(leg -> leg.loops(selection).stream()).toList());
        }));
    }

    private Chain computed(StackSpec spec, Formula formula, LinkBook book, SizeLinks sizes) {
        Sum variables = new Sum();
        for (Formula.Variable variable : formula.variables()) {
            LinkId id = LinkId.of(LinkId.Role.SIZE, variable.id());
            variables.add(
                    document.find(Dimension.class, variable.id())
                            .map(dimension -> sizes.of(new SizeLinks.Made(id, dimension.part(), null)))
                            .orElseGet(() ->
                                    book.enter(id, new Ref(Dimension.class, variable.id()), variable.id(), () -> {
                                        throw Formula.fault(
                                                formula.toString(),
                                                variable.column(),
                                                "there is no dimension " + BadInput.quote(variable.id()));
                                    })),
                    0);
        }
        LinkBook.Selection selection = book.select(List.of(variables));
        return chain(spec, null, null, selection, variables, Outcome.of(() -> {
            List<Link> links = selection.links();
            formula.checkUnits(
                    i -> document.get(Dimension.class, links.get(i).id()).size().measure() == Size.Measure.ANGLE);
            return Stack.of(formula, links, spec.required(), spec.settings(), document.correlations());
        }));
    }

    private Stack stack(StackSpec spec, LinkBook.Selection selection, Sum value, List<ContactLoop> loops) {
        List<Link> links = selection.links();
        List<Correlation> correlations = Correlation.among(links, document.correlations());
        List<Leeway> leeways = selection.leeways();
        if (leeways.isEmpty() && loops.isEmpty()) {
            return new Stack(
                    links.stream()
                            .map(link -> link.withSensitivity(value.terms().getOrDefault(link.cause(), 0.0) + 0.0))
                            .toList(),
                    spec.required(),
                    spec.settings(),
                    correlations,
                    null,
                    0);
        }
        return new SeatedSum(selection.form(value), leeways, loops)
                .stack(links, spec.required(), spec.settings(), correlations);
    }

    static Chain chain(
            StackSpec spec,
            @Nullable Routing routing,
            @Nullable SeatedParts parts,
            LinkBook.Selection selection,
            Sum value,
            Outcome<Stack> stack) {
        List<LinkRow> rows = selection.rows(stack.found().orElse(null), value);
        List<Warning> warnings = new ArrayList<>(selection.warnings());
        String assumed =
                rows.stream().filter(LinkRow::isAssumed).map(LinkRow::name).collect(joining(", "));
        if (!assumed.isEmpty()) {
            warnings.add(
                    0,
                    new Warning(
                            "assumed", "No drawing states a tolerance for " + assumed + "; a general one is assumed."));
        }
        return new Chain(
                spec,
                Optional.ofNullable(routing),
                Optional.ofNullable(parts),
                rows,
                List.copyOf(warnings),
                stack,
                Optional.empty(),
                Optional.empty());
    }
}
