package org.tolchain.assembly;

import java.util.List;
import java.util.Map;
import org.tolchain.drawing.Frame;

/**
 * The features of a part that a direction meets, and what its drawing says of them.
 *
 * @param frames those that are on one of these features; a frame on a pattern is on each of its features
 * @param datums by letter, those that locate along the direction
 */
public record PartFeatures(
        PlacedPart part,
        List<Site> sites,
        List<Span> spans,
        List<FeatureOfSize> sizes,
        Map<Frame, List<Target>> frames,
        Map<String, Target> datums) {
    /** The frames on a site, or on the feature of size whose axis it is. */
    public List<Frame> framesOn(Site site) {
        return frames.entrySet().stream()
                .filter(entry -> entry.getValue().stream()
                        .anyMatch(target -> target.site().equals(site)))
                .map(Map.Entry::getKey)
                .toList();
    }
}
