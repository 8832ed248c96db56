package org.tolchain.chain;

import java.util.List;
import java.util.Map;
import org.tolchain.assembly.Site;
import org.tolchain.assembly.Touch;

/**
 * The parts as they are made and seated at one of a stack's extremes.
 *
 * @param sizes each link's value, by its id
 * @param positions along the stack's line, of the sites that the stack uses; empty for a stack that is not picked
 * @param touches the contacts between those sites
 */
public record WorstBuild(
        End end, double value, Map<String, Double> sizes, Map<Site, Double> positions, List<Touch> touches) {
    public enum End {
        LOWER,
        UPPER;

        int sign() {
            return this == LOWER ? -1 : 1;
        }

        public String word() {
            return this == LOWER ? "least" : "greatest";
        }
    }
}
