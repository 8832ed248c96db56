package org.tolchain.report.content;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tolchain.chain.Analysis;
import org.tolchain.chain.ContactShare;
import org.tolchain.chain.InPlane;
import org.tolchain.chain.LinkRow;
import org.tolchain.drawing.Frame;
import org.tolchain.drawing.PartPoint;
import org.tolchain.drawing.StackSpec;
import org.tolchain.notice.Warning;
import org.tolchain.planar.Measure;
import org.tolchain.size.Decimals;
import org.tolchain.stack.Link;
import org.tolchain.stack.Models;
import org.tolchain.stack.Result;
import org.tolchain.stack.Settings;
import org.tolchain.stack.Stack;
import org.tolchain.stats.Shape;

/** Every warning about a stack, and then all that its figures rest on, in sentences. */
public record StackNotes(Findings findings, Analysis analysis) {
    static List<Warning> warnings(Analysis analysis) {
        return Stream.concat(
                        analysis.chiefWarnings().stream(),
                        analysis.result().stream().flatMap(result -> result.advice().stream()))
                .toList();
    }

    public List<Block.Note> all() {
        Result result = analysis.result().orElse(null);
        return Stream.concat(
                        warnings(analysis).stream().map(warning -> new Block.Note(warning.message(), true)),
                        Stream.of(
                                        result == null ? List.<String>of() : ofStack(result),
                                        ofLinks(),
                                        result == null ? List.<String>of() : ofModels(result))
                                .flatMap(List::stream)
                                .map(text -> new Block.Note(text, false)))
                .toList();
    }

    private List<String> ofStack(Result result) {
        Stack stack = result.stack();
        Settings settings = stack.settings();
        List<String> notes = new ArrayList<>();
        notes.add("The verdict is by the model " + result.lead() + ". The ranges of the statistical models hold "
                + Decimals.plain(settings.confidence()) + " % of builds.");
        if (analysis.spec().source() instanceof StackSpec.Traced traced) {
            notes.add("The loop was traced by hand, through "
                    + traced.faces().stream().map(this::place).collect(joining(", "))
                    + ". Its faces are taken to touch.");
        }
        if (analysis.spec().source() instanceof StackSpec.Picked picked) {
            Measure planar = analysis.chain().plane().flatMap(InPlane::measure).orElse(null);
            double degrees = analysis.chain()
                    .routing()
                    .map(routing -> routing.picks().line().degrees())
                    .orElse(0.0);
            notes.add(
                    planar != null
                            ? inThePlane(planar)
                            : "The %s is measured %s, from %s to %s%s. Parts are rigid. Each build is seated where no contact overlaps, and those drawn touching are as near closed as they can be."
                                    .formatted(
                                            analysis.spec().isGap() ? "gap" : "distance",
                                            degrees == 0
                                                    ? "horizontally"
                                                    : degrees == 90
                                                            ? "vertically"
                                                            : "at " + Decimals.plain(degrees) + "°",
                                            place(picked.from()),
                                            place(picked.to()),
                                            analysis.spec().isGap() ? ", and is negative where they overlap" : ""));
            picked.pushes()
                    .forEach(push -> notes.add(findings.document().partName(push.part())
                            + " is pushed as far as it can go, at " + Decimals.plain(push.direction()) + "°."));
            notes.addAll(ContactShare.sentences(analysis.contacts(), findings.document()));
        } else {
            notes.add(
                    stack.formula() == null
                            ? "The links were listed by the author, not found from a drawing."
                            : "The result is " + stack.formula()
                                    + ". A sensitivity is its slope with every size at the middle of its limits.");
        }
        if (analysis.chain().rows().stream().anyMatch(row -> row.source().kind() == Frame.class)) {
            notes.add("Frames are read by " + findings.document().header().standard() + ".");
        }
        if (!stack.response().coupled().isEmpty()
                && stack.response().nonlinearity().isEmpty()) {
            notes.add(
                    "A bonus, a datum shift or a float is listed at its widest, as rss takes it. The worst case, exact and monte-carlo give it only the room that each build's sizes leave.");
        }
        notes.add("Sizes are given at 20 °C"
                + (settings.temperature() == 20
                        ? ", and the stack is taken at that temperature."
                        : "; the links' limits are those at " + Decimals.plain(settings.temperature()) + " °C."));
        if (settings.basis() == Settings.Basis.PROCESS) {
            notes.add("The arithmetic models add up the process bands, not the drawing's limits.");
        }
        Map<String, String> names = stack.links().stream().collect(Collectors.toMap(Link::id, Link::name));
        stack.correlations()
                .forEach(pair -> notes.add(names.get(pair.first()) + " and " + names.get(pair.second())
                        + " are correlated: ρ = " + Decimals.upTo(pair.rho(), 3) + "."));
        notes.add((stack.correlations().isEmpty() ? "The" : "Otherwise the") + " sizes vary independently."
                + (stack.links().stream().anyMatch(link -> link.shape().equals(Shape.standard()))
                        ? " A normal one is centred, with its limits at ±3σ (Cp 1), and not inspected."
                        : ""));
        for (Link link : stack.links()) {
            if (!link.band().equals(link.limits())) {
                notes.add("%s: the process puts it between %s and %s."
                        .formatted(
                                link.name(),
                                Decimals.significant(link.band().lower(), 8),
                                Decimals.significant(link.band().upper(), 8)));
            }
            if (link.meanShift() != 0) {
                notes.add(link.name() + ": its mean shift is " + Decimals.plain(link.meanShift()) + ".");
            }
        }
        return notes;
    }

    private String inThePlane(Measure measure) {
        return "The %s from %s to %s is solved in the plane. Parts are rigid; each build is made to its dimensions and put together on the contacts and pins that are marked. A sensitivity is the slope with every size at the middle of its limits, an angle's per degree."
                .formatted(
                        measure.kind().name().toLowerCase(Locale.ROOT),
                        measure.from().described(findings.document()),
                        measure.to().described(findings.document()));
    }

    private String place(PartPoint spot) {
        return (spot.part().isEmpty() ? "the face" : findings.document().partName(spot.part())) + " at (" + spot.at()
                + ")";
    }

    private List<String> ofLinks() {
        return analysis.chain().rows().stream()
                .filter(row -> !row.note().isEmpty())
                .collect(Collectors.groupingBy(
                        LinkRow::note, LinkedHashMap::new, Collectors.mapping(LinkRow::name, joining(", "))))
                .entrySet()
                .stream()
                .map(entry -> entry.getValue() + ": " + entry.getKey() + ".")
                .toList();
    }

    private List<String> ofModels(Result result) {
        List<String> notes = new ArrayList<>();
        String working = result.estimates().keySet().stream()
                .filter(id ->
                        !result.working(id).isEmpty() && !result.working(id).equals("linearised"))
                .map(id -> id + ": " + result.working(id)
                        + (Models.named(id).simulates()
                                ? ", seed " + findings.trial().seed()
                                : ""))
                .collect(joining("; "));
        if (!working.isEmpty()) {
            notes.add("Working. " + working + ".");
        }
        result.objections().forEach((id, why) -> notes.add(id + " was not run: " + why + "."));
        return notes;
    }
}
