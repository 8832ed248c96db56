package org.tolchain.planar.shape;

import org.tolchain.planar.outline.Element;

/**
 * What an unknown of a part's shape stands for. One that no dimension settles stays as drawn.
 *
 * @param reach how far a unit of it moves things
 */
public record Freedom(Element element, Kind kind, double reach) {
    public enum Kind {
        PLACE,
        ANGLE,
        SIZE
    }
}
