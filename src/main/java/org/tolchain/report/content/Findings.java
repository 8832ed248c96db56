package org.tolchain.report.content;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tolchain.allocation.Allocation;
import org.tolchain.allocation.Request;
import org.tolchain.chain.Analysis;
import org.tolchain.chain.Baseline;
import org.tolchain.chain.ChainFinder;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.RotorSpec;
import org.tolchain.drawing.StackSpec;
import org.tolchain.notice.BadInput;
import org.tolchain.notice.Outcome;
import org.tolchain.notice.Warning;
import org.tolchain.process.Catalogue;
import org.tolchain.rotor.RotorResult;
import org.tolchain.stack.Result;
import org.tolchain.stack.Yield;
import org.tolchain.stats.Trial;

/**
 * All that a report tells, worked out.
 *
 * @param ofFile what was assumed on opening the file
 * @param joint null unless every stack has a result and some have limits
 */
public record Findings(
        Document document,
        List<Warning> ofFile,
        List<Analysis> analyses,
        @Nullable Yield joint,
        Trial trial,
        @Nullable Proposal proposal,
        Map<String, RotorResult> rotors,
        @Nullable Baseline baseline) {
    /** An allocation, or why there is none. */
    public record Proposal(Request request, Outcome<Allocation> allocation) {}

    public static Findings of(Document document, List<Warning> ofFile, List<StackSpec> specs, Trial trial) {
        BadInput.unless(
                !specs.isEmpty() || document.count(RotorSpec.class) > 0, "there is no stack or rotor to report");
        ChainFinder finder = new ChainFinder(document);
        List<Analysis> analyses = specs.stream()
                .map(spec -> Analysis.of(finder.find(spec), Result::usualModels, trial)
                        .swept(finder, trial))
                .toList();
        List<Result> results = analyses.stream()
                .flatMap(analysis -> analysis.result().stream())
                .toList();
        Map<String, RotorResult> rotors = new LinkedHashMap<>();
        document.all(RotorSpec.class).stream()
                .filter(spec -> !spec.rotor().stages().isEmpty())
                .forEach(spec -> rotors.put(spec.id(), RotorResult.of(spec.rotor(), trial, false)));
        if (results.isEmpty() && rotors.isEmpty()) {
            throw specs.isEmpty()
                    ? new BadInput("the rotor has no stages")
                    : new BadInput(
                            "stack " + specs.get(0).id(),
                            analyses.get(0).outcome().refusal().orElseThrow());
        }
        return new Findings(
                document,
                ofFile,
                analyses,
                results.size() < analyses.size()
                        ? null
                        : Yield.of(
                                        analyses.stream()
                                                .flatMap(analysis -> analysis.deciding().stream())
                                                .toList(),
                                        document.correlations(),
                                        trial)
                                .orElse(null),
                trial,
                null,
                rotors,
                null);
    }

    /** The method that the document's costs or weights were given for, if it has any. */
    public static Optional<Request.Method> preparedMethod(Document document, List<StackSpec> specs) {
        List<Dimension.Allowance> given =
                document.dimensions().stream().map(Dimension::allowance).toList();
        if (specs.stream().noneMatch(spec -> spec.required().isSet())) {
            return Optional.empty();
        }
        return given.stream().anyMatch(allowance -> allowance.cost() != null)
                ? Optional.of(Request.Method.LEAST_COST)
                : given.stream().anyMatch(allowance -> allowance.weight() != 1)
                        ? Optional.of(Request.Method.WEIGHTS)
                        : Optional.empty();
    }

    /** Adds tolerances that would meet the limits of the reported stacks. */
    public Findings proposing(Request.Method method, @Nullable String model, Catalogue catalogue) {
        List<StackSpec> limited = analyses.stream()
                .map(Analysis::spec)
                .filter(spec -> spec.required().isSet())
                .toList();
        Request usual = Request.of(limited, method);
        Request request = usual.by(method, Objects.requireNonNullElse(model, usual.model()));
        Proposal found = new Proposal(
                request, Outcome.of(() -> Allocation.of(document.withAll(limited), request, () -> catalogue)));
        return new Findings(document, ofFile, analyses, joint, trial, found, rotors, baseline);
    }

    /** Adds what has changed since a baseline, if there is one. */
    public Findings against(@Nullable Baseline earlier) {
        return new Findings(document, ofFile, analyses, joint, trial, proposal, rotors, earlier);
    }

    /** What the report has no figures for. */
    public List<String> problems() {
        return Stream.concat(
                        analyses.stream()
                                .flatMap(analysis -> analysis
                                        .outcome()
                                        .refusal()
                                        .map(reason ->
                                                "stack " + analysis.spec().id() + " has no result: " + reason)
                                        .stream()),
                        Stream.ofNullable(proposal)
                                .flatMap(found -> found.allocation.refusal().stream())
                                .map(reason -> "there is no allocation: " + reason))
                .toList();
    }
}
