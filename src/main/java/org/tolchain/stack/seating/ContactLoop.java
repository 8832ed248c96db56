package org.tolchain.stack.seating;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Parts that touch in more ways than one, so that the sizes of a build decide which contacts close. They are numbered
 * from 0, where the chain comes in, and the loop adds the place of part {@code exit} less that of part 0.
 *
 * @param floatLink the link that stands for the play between those two; −1 if they have none
 */
public record ContactLoop(int parts, int exit, List<Stop> stops, int floatLink) {
    /**
     * Two faces that cannot pass each other. Their gap is this form, plus the place of the part further along the
     * line, less that of the other.
     *
     * @param pull how hard the faces are brought together; the parts seat where Σ pull·gap is least
     */
    public record Stop(int low, int high, LinearForm gap, int pull) {}

    public ContactLoop {
        stops = List.copyOf(stops);
    }

    /**
     * The rings of stops that all face one way round, and so can be too tight. Empty if there are more than this many.
     */
    public static Optional<List<List<Integer>>> rings(List<Stop> stops, int most) {
        List<List<Integer>> rings = new ArrayList<>();
        int[] work = {200 * most};
        for (int first = 0; first < stops.size(); first++) {
            extend(stops, new ArrayList<>(List.of(first)), rings, work);
        }
        return rings.size() <= most && work[0] > 0 ? Optional.of(rings) : Optional.empty();
    }

    private static void extend(List<Stop> stops, List<Integer> path, List<List<Integer>> rings, int[] work) {
        int at = stops.get(path.get(path.size() - 1)).high();
        if (at == stops.get(path.get(0)).low()) {
            rings.add(List.copyOf(path));
        } else if (work[0]-- > 0
                && path.stream().noneMatch(stop -> stops.get(stop).low() == at)) {
            for (int next = path.get(0) + 1; next < stops.size(); next++) {
                if (stops.get(next).low() == at) {
                    path.add(next);
                    extend(stops, path, rings, work);
                    path.remove(path.size() - 1);
                }
            }
        }
    }
}
