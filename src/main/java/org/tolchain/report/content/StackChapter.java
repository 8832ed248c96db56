package org.tolchain.report.content;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tolchain.chain.Analysis;
import org.tolchain.chain.WorstBuild;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.Layer;
import org.tolchain.render.ChainFigures;
import org.tolchain.render.Figure;
import org.tolchain.render.Picture;
import org.tolchain.render.SweepChart;
import org.tolchain.render.WorstBuildView;
import org.tolchain.size.Decimals;
import org.tolchain.stack.Models;
import org.tolchain.stack.Requirement;
import org.tolchain.stack.Result;
import org.tolchain.stats.Distribution;

/** One stack: its verdict, drawing, links, distribution, contributors, models and notes. */
public record StackChapter(Findings findings, Analysis analysis) {
    private static final double TALLEST_DRAWING = 330;
    private static final double TALLEST_BUILD = 270;

    public List<Block> blocks(int number, Picture picture) {
        Document document = findings.document();
        Result result = analysis.result().orElse(null);
        List<Block> blocks = new ArrayList<>(List.of(
                new Block.Chapter(number + "  " + analysis.spec().label()), Overview.verdict(analysis, document)));
        if (result != null) {
            blocks.add(new Block.Paragraph(analysis.sweep()
                            .map(sweep ->
                                    "The links, the distribution and the models are for " + sweep.written() + ". ")
                            .orElse("")
                    + figures(result)));
        }
        if (picture.box().diagonal() > 0) {
            boolean picked = analysis.chain().routing().isPresent()
                    && document.layer(Layer.CHAIN).visible();
            List<Figure> figures = Stream.concat(
                            picture.within(picture.box()).stream(),
                            ChainFigures.of(picture, List.of(analysis), analysis).stream())
                    .toList();
            blocks.add(new Block.Illustration(
                    Art.of(figures, Art.FULL_WIDTH, TALLEST_DRAWING, "The drawing"),
                    picked
                            ? "The chain: + adds to the gap, − takes from it, and a ring marks where two parts touch. Not to a set scale."
                            : analysis.chain().plane().isPresent()
                                            && document.layer(Layer.CHAIN).visible()
                                    ? "The links: blue adds to the result, orange takes from it, and a ring marks a contact or a pin. Not to a set scale."
                                    : "The drawing. Not to a set scale."));
        }
        if (!analysis.chain().rows().isEmpty()) {
            blocks.addAll(List.of(new Block.Heading("Links"), StackTables.links(document, analysis)));
        }
        if (result != null) {
            Charts.distribution(result, analysis.spec().unit(document))
                    .ifPresent(chart -> blocks.addAll(List.of(new Block.Heading("Distribution"), chart)));
            blocks.addAll(List.of(
                    new Block.Heading("Contributors"),
                    StackTables.contributors(result.stack()),
                    new Block.Heading("The models side by side"),
                    StackTables.models(result)));
            analysis.sweep()
                    .ifPresent(sweep -> blocks.addAll(List.of(
                            new Block.Heading("The sweep"),
                            Charts.sweep(
                                    new SweepChart(sweep, false),
                                    "The range at each position, in "
                                            + analysis.spec().unit(document) + ". Dashed: the worst position."),
                            Charts.sweep(
                                    new SweepChart(sweep, true), "The same, less the nominal at each position."))));
            List<Block> builds = Stream.of(WorstBuild.End.values())
                    .flatMap(end -> WorstBuildView.of(picture, analysis, end).stream())
                    .<Block>map(view -> new Block.Illustration(
                            Art.of(view.figures(), Art.FULL_WIDTH, TALLEST_BUILD, view.caption()), ""))
                    .toList();
            if (!builds.isEmpty()) {
                blocks.add(new Block.Heading("The worst builds"));
                blocks.addAll(builds);
            }
        }
        blocks.add(new Block.Heading("Assumptions and warnings"));
        blocks.addAll(new StackNotes(findings, analysis).all());
        return blocks;
    }

    private static String figures(Result result) {
        Requirement required = result.stack().requirement();
        Distribution spread = result.leading().distribution();
        List<String> parts = new ArrayList<>(
                List.of("Nominal " + Decimals.significant(result.stack().nominal(), 7), required.toString()));
        if (spread != null) {
            parts.add("mean " + Decimals.fixed(spread.mean(), result.places()));
            parts.add("σ " + Decimals.significant(spread.sigma(), 3));
        }
        result.leading().cpk(required).ifPresent(cpk -> parts.add("Cpk " + Decimals.fixed(cpk, 2)));
        Optional.ofNullable(result.estimates().get(Models.WORST_CASE))
                .ifPresent(worst -> parts.add("worst case " + result.range(worst)));
        return String.join("; ", parts) + ".";
    }
}
