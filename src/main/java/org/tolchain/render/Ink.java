package org.tolchain.render;

/** The colours of a drawing by their role, on light and on dark paper. Adding and subtracting differ for colour-blind eyes too. */
public enum Ink {
    PAPER(0xFFFFFF, 0x14181F),
    GRID(0xDDE2E8, 0x2A313C),
    OUTLINE(0x1B2028, 0xE6EAF0),
    NOTE(0x333B47, 0xBFC7D2),
    FAINT(0x8A94A2, 0x778291),
    ADDS(0x0B66C3, 0x58A6FF),
    SUBTRACTS(0xC85A00, 0xFFA657),
    CLOSING(0x8A2BB8, 0xD2A8FF),
    GOOD(0x1A7F37, 0x3FB950),
    FAULT(0xCF222E, 0xFF7B72),
    SELECTED(0x00958F, 0x39D4CC);

    private final int light;
    private final int dark;

    Ink(int light, int dark) {
        this.light = light;
        this.dark = dark;
    }

    /** As 0xRRGGBB. */
    public int on(boolean darkPaper) {
        return darkPaper ? dark : light;
    }

    /** CAD colours are chosen for a black screen; yellow must still show on white. */
    static int legible(int colour, boolean darkPaper) {
        double brightness = (0.3 * (colour >> 16 & 255) + 0.59 * (colour >> 8 & 255) + 0.11 * (colour & 255)) / 255;
        return darkPaper
                ? mix(colour, 0xFFFFFF, Math.max(0, 0.5 - brightness))
                : mix(colour, 0, Math.max(0, 1 - 0.45 / Math.max(0.01, brightness)));
    }

    public static int mix(int colour, int other, double share) {
        int mixed = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            mixed |= (int) Math.round((colour >> shift & 255) * (1 - share) + (other >> shift & 255) * share) << shift;
        }
        return mixed;
    }
}
