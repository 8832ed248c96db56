package org.tolchain.chain;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.tolchain.drawing.Match;
import org.tolchain.drawing.PartPoint;
import org.tolchain.drawing.Ref;
import org.tolchain.drawing.StackSpec;
import org.tolchain.notice.Outcome;
import org.tolchain.notice.Warning;
import org.tolchain.planar.Mechanism;
import org.tolchain.planar.PlanarExtreme;
import org.tolchain.planar.PlanarResponse;
import org.tolchain.stack.Link;
import org.tolchain.stack.LinkId;
import org.tolchain.stack.Requirement;
import org.tolchain.stack.Stack;
import org.tolchain.stack.seating.ExtremeBuild;
import org.tolchain.stack.seating.SeatedSum;

/**
 * A stack's links as the document gives them today.
 *
 * @param routing of a picked or traced stack whose picks were found
 * @param parts of a picked stack whose route is whole
 * @param doubt the match of a part that could sit either way round, if that is why there is no result
 * @param plane of a stack that is solved in the plane, or could not be
 */
public record Chain(
        StackSpec spec,
        Optional<Routing> routing,
        Optional<SeatedParts> parts,
        List<LinkRow> rows,
        List<Warning> warnings,
        Outcome<Stack> outcome,
        Optional<Match> doubt,
        Optional<InPlane> plane) {
    /** The code of the warning that one line misses what turns. */
    public static final String NOT_1D = "not-1d";

    public Optional<Stack> stack() {
        return outcome.found();
    }

    /** It has no steps unless the stack is picked. */
    public Route route() {
        return routing.map(Routing::route).orElse(Route.NONE);
    }

    /** The steps that the stack takes beside its route, where parts touch in more ways than one. */
    public List<Step> offRoute() {
        return parts.map(seated -> seated.offRoute(route())).orElse(List.of());
    }

    /** True if assuming a general tolerance could give the chain what it lacks. */
    public boolean wantsAssuming() {
        return stack().isEmpty()
                && doubt.isEmpty()
                && (routing.filter(found -> !found.looseEnds().isEmpty()).isPresent()
                        || rows.stream()
                                .anyMatch(row -> row.faulty()
                                        && row.isSize()
                                        && row.note().contains(SizeLinks.NO_TOLERANCE)));
    }

    Chain doubting(Match match, String reason) {
        return new Chain(
                spec,
                routing,
                Optional.empty(),
                rows,
                warnings,
                new Outcome.Refused<>(reason),
                Optional.of(match),
                plane);
    }

    Chain of(StackSpec renamed) {
        return new Chain(renamed, routing, parts, rows, warnings, outcome, doubt, plane);
    }

    Chain inPlane(InPlane how) {
        return new Chain(spec, routing, parts, rows, warnings, outcome, doubt, Optional.of(how));
    }

    Chain warned(List<Warning> others) {
        return new Chain(spec, routing, parts, rows, others, outcome, doubt, plane);
    }

    Chain warning(Warning more) {
        return warned(Stream.concat(Stream.of(more), warnings.stream()).toList());
    }

    public Optional<Mechanism> mechanism() {
        return plane.flatMap(InPlane::mechanism);
    }

    /** True if the stack is along one line, and the plane would say more. */
    public boolean missesTurning() {
        return warnings.stream().anyMatch(warning -> warning.code().equals(NOT_1D));
    }

    /** The stack as a distance between the same two features, which is solved in the plane. */
    public StackSpec forThePlane(StackSpec stack) {
        // A distance is never negative as drawn, so the limits of a value that is are mirrored.
        Requirement required = stack().filter(line -> line.nominal() < 0).isPresent()
                ? new Requirement(
                        0 - stack.required().upper(), 0 - stack.required().lower())
                : stack.required();
        return routing.map(Routing::picks)
                .map(picks -> stack.repicked(picked -> new StackSpec.Picked(
                                new PartPoint(picks.from().part(), picks.onFrom()),
                                new PartPoint(picks.to().part(), picks.onTo()),
                                StackSpec.Measure.DISTANCE,
                                picks.line().degrees(),
                                picked.via(),
                                picked.pushes()))
                        .with(required))
                .orElse(stack);
    }

    /** True if its worst builds can be drawn. */
    public boolean showsBuilds() {
        return parts.isPresent() || (mechanism().isPresent() && stack().isPresent());
    }

    /** True if the sizes of each build decide which contacts close, so that a link with no slope may still count. */
    public boolean seats() {
        return mechanism()
                .map(Mechanism::seats)
                .orElseGet(() -> stack().filter(stack -> stack.response() instanceof SeatedSum seated
                                && !seated.loops().isEmpty())
                        .isPresent());
    }

    /** How its contacts fare over many builds. */
    List<ContactShare> contacts() {
        return stack().map(stack -> stack.response() instanceof PlanarResponse planar
                        ? planar.shares(stack).stream().map(ContactShare::of).toList()
                        : parts.map(seated -> seated.shares(stack)).orElse(List.of()))
                .orElse(List.of());
    }

    public boolean uses(Ref item) {
        return rows.stream().anyMatch(row -> row.source().equals(item));
    }

    /** Empty for a formula, and where the worst case is only a bound. */
    public Optional<WorstBuild> worstBuild(WorstBuild.End end) {
        return stack().filter(stack -> stack.formula() == null).flatMap(stack -> {
            List<Link> links = stack.links();
            if (stack.response() instanceof PlanarResponse planar) {
                PlanarExtreme build = planar.extreme(stack, end.sign());
                Map<String, Double> made = new LinkedHashMap<>();
                links.forEach(link ->
                        made.put(link.id(), Math.rint(build.sizes().get(made.size()) * 1e9) / 1e9 + 0.0));
                return Optional.of(new WorstBuild(end, build.value(), made, Map.of(), List.of()));
            }
            SeatedSum response = stack.response() instanceof SeatedSum seated ? seated : SeatedSum.of(links);
            ExtremeBuild build =
                    response.extreme(links, links.stream().map(stack::basis).toList(), end.sign());
            Map<String, Double> sizes = new LinkedHashMap<>();
            Map<LinkId, Double> byCause = new HashMap<>();
            for (int i = 0; i < links.size(); i++) {
                sizes.put(links.get(i).id(), Math.rint(build.sizes().get(i) * 1e9) / 1e9 + 0.0);
                byCause.put(links.get(i).cause(), build.sizes().get(i));
            }
            // Where a loop's parts lie in their play is in their places, and not in its link.
            response.loops().stream()
                    .filter(loop -> loop.floatLink() >= 0)
                    .forEach(loop -> sizes.remove(links.get(loop.floatLink()).id()));
            return Optional.of(new WorstBuild(
                            end,
                            build.value(),
                            sizes,
                            parts.map(seated -> seated.positions(byCause, build.places()))
                                    .orElse(Map.of()),
                            parts.map(SeatedParts::touches).orElse(List.of())))
                    .filter(found -> build.reached());
        });
    }
}
