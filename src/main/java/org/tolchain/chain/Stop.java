package org.tolchain.chain;

import org.tolchain.assembly.Touch;

/**
 * A contact between two bodies, in one stack.
 *
 * @param gap with both bodies at 0; moving the high one along the line opens it
 * @param pull how hard the faces are brought together; 0 for a side that is drawn with play
 */
record Stop(Touch touch, String low, String high, Sum gap, int pull) {
    Stop pulled(int more) {
        return new Stop(touch, low, high, gap, pull + more);
    }

    String other(String body) {
        return low.equals(body) ? high : low;
    }
}
