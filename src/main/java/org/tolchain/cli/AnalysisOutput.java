package org.tolchain.cli;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tolchain.allocation.Mend;
import org.tolchain.chain.Analysis;
import org.tolchain.chain.Baseline;
import org.tolchain.chain.ContactShare;
import org.tolchain.chain.LinkRow;
import org.tolchain.chain.WorstBuild;
import org.tolchain.drawing.StackSpec;
import org.tolchain.io.Opened;
import org.tolchain.io.json.JsonText;
import org.tolchain.notice.Warning;
import org.tolchain.size.Decimals;
import org.tolchain.stack.Estimate;
import org.tolchain.stack.Link;
import org.tolchain.stack.Requirement;
import org.tolchain.stack.Result;
import org.tolchain.stack.Stack;
import org.tolchain.stack.Yield;

/** What {@code analyze} prints. */
record AnalysisOutput(
        Opened opened,
        List<Analysis> analyses,
        @Nullable Yield joint,
        boolean withWorstBuilds,
        Map<String, List<Mend>> mends,
        @Nullable Baseline baseline) {
    JsonText json() {
        return new JsonText()
                .put("unit", opened.document().unit())
                .put("yield", joint == null ? null : joint.share())
                .put("yieldError", joint == null ? null : joint.error())
                .put("warnings", Subcommand.json(opened.warnings()))
                .put("stacks", analyses.stream().map(this::json).toList())
                .put("baseline", baseline == null ? null : BaselineOption.json(baseline, analyses, opened.document()));
    }

    /** A table is its one stack, so what was assumed of the table stands with the stack too. */
    private List<Warning> warnings(Analysis analysis) {
        return Stream.concat(
                        opened.isTable() ? opened.warnings().stream() : Stream.empty(), analysis.warnings().stream())
                .toList();
    }

    private JsonText json(Analysis analysis) {
        Result result = analysis.result().orElseThrow();
        Stack stack = result.stack();
        Map<String, Double> shares = analysis.shares();
        JsonText models = new JsonText();
        result.estimates()
                .forEach((id, estimate) ->
                        models.put(id, json(result, estimate).put("linearised", result.isLinearised(id), false)));
        return new JsonText()
                .put("id", analysis.spec().id())
                .put("name", analysis.spec().label())
                .put("nominal", stack.nominal())
                .put("confidence", stack.settings().confidence())
                .put(
                        "limits",
                        stack.requirement().isSet()
                                ? new JsonText()
                                        .put("lower", stack.requirement().lower())
                                        .put("upper", stack.requirement().upper())
                                : null)
                .put("model", result.lead())
                .put("passes", stack.requirement().isSet() ? analysis.passes() : null)
                .put("planar", analysis.chain().plane().isPresent(), false)
                .put("interference", analysis.interference().orElse(Double.NaN))
                .put(
                        "contacts",
                        analysis.contacts().stream()
                                .map(contact -> new JsonText()
                                        .put("parts", List.of(contact.first(), contact.second()))
                                        .put("at", contact.at())
                                        .put("competes", contact.competes())
                                        .put("closes", contact.closes())
                                        .put("pressed", contact.pressed()))
                                .toList(),
                        List.of())
                .put(
                        "worstBuilds",
                        worstBuilds(analysis).stream()
                                .collect(toMap(
                                        build -> JsonText.word(build.end()),
                                        WorstBuild::sizes,
                                        (a, b) -> a,
                                        LinkedHashMap::new)),
                        Map.of())
                .put("warnings", Subcommand.json(warnings(analysis)))
                .put(
                        "mends",
                        !mends.containsKey(analysis.spec().id())
                                ? null
                                : mends.getOrDefault(analysis.spec().id(), List.of()).stream()
                                        .map(mend -> new JsonText()
                                                .put("id", mend.before().id())
                                                .put(
                                                        "value",
                                                        mend.after().size().toString())
                                                .put("process", mend.process(), "")
                                                .put(
                                                        "spoils",
                                                        mend.spoils().stream()
                                                                .map(StackSpec::id)
                                                                .toList(),
                                                        List.of()))
                                        .toList())
                .put("advice", Subcommand.json(result.advice()))
                .put(
                        "links",
                        stack.links().stream()
                                .filter(link -> !analysis.isLevel(link))
                                .map(link -> new JsonText()
                                        .put("id", link.id())
                                        .put("name", link.name())
                                        .put("sensitivity", link.sensitivity())
                                        .put("nominal", link.nominal())
                                        .put("lower", link.limits().lower())
                                        .put("upper", link.limits().upper())
                                        .put("share", shares.get(link.id()))
                                        .put("shape", link.shape().label())
                                        .put("note", link.note(), ""))
                                .toList())
                .put(
                        "idle",
                        analysis.chain().rows().stream()
                                .filter(row -> row.link() == null || analysis.isLevel(row.link()))
                                .map(row -> new JsonText().put("id", row.id()).put("note", row.note()))
                                .toList())
                .put("models", models)
                .put("notApplicable", result.objections())
                .put("sweep", analysis.sweep().map(SweepOutput::json).orElse(null));
    }

    private List<WorstBuild> worstBuilds(Analysis analysis) {
        return Stream.of(WorstBuild.End.values())
                .filter(end -> withWorstBuilds)
                .flatMap(end -> analysis.chain().worstBuild(end).stream())
                .toList();
    }

    private static JsonText json(Result result, Estimate estimate) {
        JsonText json = new JsonText()
                .put("lower", estimate.limits().lower())
                .put("upper", estimate.limits().upper());
        if (estimate.distribution() != null) {
            json.put("mean", estimate.distribution().mean())
                    .put("sigma", estimate.distribution().sigma());
        }
        if (estimate.outside() != null && result.stack().requirement().isSet()) {
            json.put("below", estimate.outside().below())
                    .put("above", estimate.outside().above());
        }
        estimate.cpk(result.stack().requirement()).ifPresent(cpk -> json.put("cpk", cpk));
        estimate.figures().forEach(json::put);
        return json;
    }

    void print(PrintWriter out) {
        opened.warnings().forEach(warning -> out.println("Warning: " + warning.message()));
        analyses.forEach(analysis -> print(out, analysis));
        if (joint != null
                && analyses.stream()
                                .filter(analysis -> analysis.spec().required().isSet())
                                .count()
                        > 1) {
            out.println(joint.sentence());
        }
        if (baseline != null) {
            BaselineOption.print(out, baseline, analyses, opened.document());
        }
    }

    private void print(PrintWriter out, Analysis analysis) {
        Result result = analysis.result().orElseThrow();
        Requirement required = result.stack().requirement();
        out.println(analysis.spec().label() + ": " + (!required.isSet() ? "" : analysis.passes() ? "PASS  " : "FAIL  ")
                + analysis.verdict(opened.document()));
        analysis.sweep()
                .ifPresent(sweep -> out.println("At " + sweep.written() + ": "
                        + result.verdict(analysis.spec().unit(opened.document()))));
        out.println(
                "Nominal " + Decimals.significant(result.stack().nominal(), 9) + "; " + required + "; " + result.lead()
                        + " at " + Decimals.plain(result.stack().settings().confidence()) + " %"
                        + (analysis.chain().plane().isPresent() ? "; in the plane" : ""));
        out.println();
        links(analysis).print(out);
        out.println();
        models(result).print(out);
        out.println();
        List<WorstBuild> builds = worstBuilds(analysis);
        if (!builds.isEmpty()) {
            TextTable table = new TextTable(Stream.concat(
                            Stream.of("worst build"),
                            builds.stream().map(build -> build.end().word()))
                    .toArray(String[]::new));
            result.stack()
                    .links()
                    .forEach(link -> table.add(Stream.concat(
                                    Stream.of(link.name()),
                                    builds.stream()
                                            .map(build -> Optional.ofNullable(
                                                            build.sizes().get(link.id()))
                                                    .map(Decimals::plain)
                                                    .orElse("")))
                            .toArray(String[]::new)));
            table.print(out);
            out.println();
        }
        analysis.sweep().ifPresent(sweep -> SweepOutput.print(out, sweep));
        ContactShare.sentences(analysis.contacts(), opened.document()).forEach(out::println);
        Optional.ofNullable(mends.get(analysis.spec().id())).ifPresent(some -> {
            out.println(
                    some.isEmpty()
                            ? "No change of one dimension is found that passes."
                            : "It would pass with any one of:");
            some.forEach(mend -> out.println("  " + mend));
        });
        result.objections().forEach((model, why) -> out.println("Not run: " + model + ": " + why));
        analysis.chiefWarnings().forEach(warning -> out.println("Warning: " + warning.message()));
        result.advice().forEach(advice -> out.println("Advice: " + advice.message()));
    }

    private static TextTable links(Analysis analysis) {
        TextTable table = new TextTable("link", "sensitivity", "nominal", "lower", "upper", "shape", "share", "");
        Map<String, Double> shares = analysis.shares();
        for (LinkRow row : analysis.chain().rows()) {
            Link link = row.link();
            if (link == null) {
                table.add(row.name(), "", "", "", "", "", "", row.note());
            } else {
                table.add(
                        row.name(),
                        Decimals.signed(
                                analysis.chain().plane().isPresent()
                                        ? Decimals.parse(Decimals.significant(row.sensitivity(), 6))
                                        : row.sensitivity()),
                        Decimals.significant(link.nominal(), 9),
                        Decimals.significant(link.limits().lower(), 9),
                        Decimals.significant(link.limits().upper(), 9),
                        link.shape().label(),
                        Decimals.fixed(100 * shares.getOrDefault(row.id(), 0.0), 1) + " %",
                        row.note());
            }
        }
        return table;
    }

    private static TextTable models(Result result) {
        Requirement required = result.stack().requirement();
        TextTable table = required.isSet()
                ? new TextTable("model", "range", "ppm below", "ppm above", "Cpk", "")
                : new TextTable("model", "range", "");
        result.estimates().forEach((id, estimate) -> {
            Estimate.Outside outside = estimate.outside();
            if (required.isSet()) {
                table.add(
                        id,
                        result.range(estimate),
                        outside == null ? "" : Decimals.ppm(outside.below()),
                        outside == null ? "" : Decimals.ppm(outside.above()),
                        estimate.cpk(required).stream()
                                .mapToObj(cpk -> Decimals.fixed(cpk, 2))
                                .collect(joining()),
                        result.working(id));
            } else {
                table.add(id, result.range(estimate), result.working(id));
            }
        });
        return table;
    }
}
