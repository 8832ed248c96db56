package org.tolchain.chain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tolchain.assembly.Site;
import org.tolchain.drawing.Document;
import org.tolchain.notice.Warning;

/**
 * The route between two picks, and the others that the drawing offers.
 *
 * @param looseEnds the two sites where a broken chain's halves end; empty if it is whole
 */
public record Routing(Picks picks, Route route, List<Route> others, List<Site> looseEnds, List<Warning> warnings) {
    static Routing of(Picks picks, List<String> via, Document document) {
        RouteSearch search = new RouteSearch(picks.line(), document);
        Route route = search.best(picks.from(), picks.to(), picks::allows).orElse(null);
        if (route == null) {
            return new Routing(
                    picks,
                    Route.NONE,
                    List.of(),
                    search.looseEnds(picks.from(), picks.to(), picks::allows),
                    picks.warnings());
        }
        if (!via.isEmpty() && !route.dimensions().containsAll(via)) {
            route = search.through(picks.from(), picks.to(), via, picks::allows);
        }
        // A part is made to its own drawing: what lies against it does not join its faces.
        List<Step> steps = new ArrayList<>();
        Map<String, Integer> leftAt = new HashMap<>();
        for (Step step : route.steps()) {
            if (!step.joinsParts() && !RouteSearch.isWithinAPart(step)) {
                leftAt.clear();
            } else if (step.joinsParts()) {
                leftAt.put(step.from().part(), steps.size());
            }
            Integer left = step.joinsParts() ? leftAt.get(step.to().part()) : null;
            if (left == null) {
                steps.add(step);
                continue;
            }
            Site start = steps.get(left).from();
            Route own =
                    search.best(start, step.to(), RouteSearch::isWithinAPart).orElse(null);
            if (own == null) {
                return new Routing(
                        picks,
                        Route.NONE,
                        List.of(),
                        search.looseEnds(start, step.to(), RouteSearch::isWithinAPart),
                        picks.warnings());
            }
            steps.subList(left, steps.size()).clear();
            leftAt.values().removeIf(index -> index >= left);
            steps.addAll(own.steps());
        }
        route = new Route(withoutTurningBack(steps));
        List<Warning> warnings = new ArrayList<>(picks.warnings());
        if (picks.from().part().isEmpty() || picks.to().part().isEmpty()) {
            new SheetViews(document).jumps(picks, route).forEach(warnings::add);
        }
        return new Routing(picks, route, search.others(picks.from(), picks.to(), route), List.of(), warnings);
    }

    /** Cuts out each stretch that comes back to a site which the route has passed. */
    private static List<Step> withoutTurningBack(List<Step> steps) {
        List<Step> direct = new ArrayList<>();
        Set<Site> passed = new HashSet<>();
        for (Step step : steps) {
            passed.add(step.from());
            direct.add(step);
            while (passed.contains(step.to())) {
                passed.remove(direct.remove(direct.size() - 1).from());
            }
        }
        return direct;
    }
}
