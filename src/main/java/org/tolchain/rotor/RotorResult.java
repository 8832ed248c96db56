package org.tolchain.rotor;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tolchain.notice.BadInput;
import org.tolchain.size.Decimals;
import org.tolchain.size.Unit;
import org.tolchain.stats.Trial;

/** All that is worked out for a rotor. The check is run on request, and there is a build only for measured parts. */
public record RotorResult(
        Rotor rotor,
        Eccentricity direct,
        Eccentricity best,
        RotorSimulation.@Nullable Check check,
        @Nullable Build build) {
    public static RotorResult of(Rotor rotor, Trial trial, boolean checked) {
        BadInput.unless(!rotor.stages().isEmpty(), "the rotor has no stages");
        return new RotorResult(
                rotor,
                Eccentricity.direct(rotor),
                Eccentricity.best(rotor, trial),
                checked ? RotorSimulation.check(rotor, trial) : null,
                rotor.lacksForABuild().isEmpty() ? Build.of(rotor) : null);
    }

    /** Of the direct build's variance. */
    public double share(int stage) {
        return direct.sigma() == 0 ? 0 : Math.pow(rotor.sigmas()[stage] / direct.sigma(), 2);
    }

    /** What 99.73 % of direct builds stay within at the top of this stage. */
    public double upperAt(int stage) {
        return Eccentricity.direct(rotor.upTo(stage + 1)).upper();
    }

    public List<String> sentences(Unit unit) {
        List<String> lines = new ArrayList<>(
                direct.sigma() == 0
                        ? List.of()
                        : List.of(sentence("Direct build", direct, unit), sentence("Best build", best, unit)));
        if (check != null) {
            lines.add("Exact transforms: σ %s against %s linearised; a build differs by %s %s (rms)."
                    .formatted(
                            Decimals.significant(check.exact(), 6),
                            Decimals.significant(check.linear(), 6),
                            Decimals.significant(check.difference(), 2),
                            unit));
        }
        if (build != null) {
            lines.add(buildSentence(build, unit));
        } else if (rotor.stages().stream().anyMatch(stage -> stage.measured() != null)) {
            rotor.lacksForABuild().ifPresent(lines::add);
        }
        return lines;
    }

    public String buildSentence(Build found, Unit unit) {
        Double limit = rotor.limit();
        return "These parts: %s %s as marked, %s when turned (%s)%s."
                .formatted(
                        Decimals.significant(found.direct(), 4),
                        unit,
                        Decimals.upTo(found.best(), 7),
                        found.proven() ? "the proven best" : "the best found",
                        limit == null ? "" : found.best() <= limit ? ", inside the limit" : ", OUTSIDE the limit");
    }

    private String sentence(String name, Eccentricity eccentricity, Unit unit) {
        Double limit = rotor.limit();
        return "%s: mean %s, 99.73 %% within %s %s%s (%s)."
                .formatted(
                        name,
                        Decimals.significant(eccentricity.mean(), 4),
                        Decimals.significant(eccentricity.upper(), 4),
                        unit,
                        limit == null
                                ? ""
                                : "; " + Decimals.upTo(100 * eccentricity.within(limit), 2) + " % inside the limit",
                        eccentricity.method());
    }
}
