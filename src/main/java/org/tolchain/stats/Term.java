package org.tolchain.stats;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * One summand of a convolution: a body at its real width, measured from its own floor.
 *
 * @param floor the body's floor, on 0..1
 * @param headroom the mirrored body's floor
 */
record Term(Body body, double width, double floor, double headroom) {
    private static final double NODE = Math.sqrt(0.6) / 2;
    private static final int LEAST_PANELS = 24;

    private static final int MOST_RECENT = 1024;

    /** Integrating is most of the work, and an edit changes only one term. */
    private static final Map<Key, Lattice> RECENT = new ConcurrentHashMap<>();

    private record Key(Term term, double step) {}

    static Term of(Body body, double width) {
        return new Term(body, width, body.floor(), body.mirrored().floor());
    }

    Term mirrored() {
        return new Term(body.mirrored(), width, /* floor= */ headroom, /* headroom= */ floor);
    }

    double span() {
        return width * (1 - floor - headroom);
    }

    /** The mass up to {@code cap} on a lattice. Each half is integrated from its own end, where it may be singular. */
    Lattice onLattice(double step, double cap) {
        if (cap < span() || body instanceof PointMasses) {
            return integrated(step, Math.min(cap, span()));
        }
        Key key = new Key(this, step);
        Lattice known = RECENT.get(key);
        if (known == null) {
            if (RECENT.size() >= MOST_RECENT) {
                RECENT.clear();
            }
            known = integrated(step, span());
            RECENT.put(key, known);
        }
        return known;
    }

    private Lattice integrated(double step, double reach) {
        Lattice lattice = Lattice.empty(step, reach);
        if (body instanceof PointMasses atoms) {
            double mass = 1.0 / atoms.places().count();
            atoms.places()
                    .map(u -> u * width)
                    .filter(position -> position <= reach)
                    .forEach(position -> lattice.deposit(position, mass));
            return lattice;
        }
        if (body instanceof LambdaCurve.Scaled curve) {
            byQuantile(lattice, curve, 0, width, reach);
            byQuantile(lattice, curve.mirrored(), width, -width, reach);
            return lattice;
        }
        double middle = (floor + 1 - headroom) / 2;
        double top = floor + reach / width;
        integrate(lattice, body, floor, Math.min(middle, top), -floor * width, width);
        if (top > middle) {
            integrate(
                    lattice,
                    body.mirrored(),
                    reach < span() ? 1 - top : headroom,
                    1 - middle,
                    (1 - floor) * width,
                    -width);
        }
        if (reach == span()) {
            lattice.normalise();
        }
        return lattice;
    }

    /** One half of a body that is known by its quantiles, in panels of probability that each cover half a cell. */
    private void byQuantile(Lattice lattice, LambdaCurve.Scaled half, double origin, double scale, double reach) {
        double finest = lattice.step() / width / 2;
        for (double y = LambdaCurve.CUT; y < 0.5; ) {
            boolean inReach = origin + scale * half.quantile(y) <= reach;
            if (!inReach && scale > 0) {
                return;
            }
            double length =
                    Math.min(Math.min(0.5 - y, y / 8), inReach ? Math.max(1e-4 * y, finest / half.slope(y)) : y / 64);
            for (int side = -1; side <= 1; side++) {
                double position = origin + scale * half.quantile(y + length * (0.5 + side * NODE));
                if (position >= 0 && position <= reach) {
                    lattice.deposit(position, length * (side == 0 ? 8 : 5) / 18);
                }
            }
            y = Math.max(y + length, Math.nextUp(y));
        }
    }

    /** Three-point Gauss panels that never straddle a node or a corner, and shrink toward u = 0. */
    private void integrate(Lattice lattice, Body part, double from, double to, double origin, double scale) {
        double cell = lattice.step() / width;
        double widest = Math.min(cell, (1 - floor - headroom) / LEAST_PANELS);
        double u = Math.max(from, Math.min(to, widest * (part.power() < 2 ? 1e-5 : 1e-2)));
        if (u > from) {
            double sliver = part.density(u) * u / part.power() * (1 - Math.pow(from / u, part.power()));
            lattice.deposit(origin + scale * Math.max(from, u * part.power() / (part.power() + 1)), sliver);
        }
        double firstNode = -origin / scale;
        while (u < to) {
            double nextNode = firstNode + cell * (Math.floor((u - firstNode) / cell + 1e-7) + 1);
            double end = Math.min(Math.min(to, nextNode), u + Math.min(widest, u / 2));
            if (part.corner() > u && part.corner() < end) {
                end = part.corner();
            }
            end = Math.max(end, Math.nextUp(u));
            double length = end - u;
            double centre = u + length / 2;
            for (int side = -1; side <= 1; side++) {
                double v = centre + side * NODE * length;
                lattice.deposit(origin + scale * v, part.density(v) * length * (side == 0 ? 8 : 5) / 18);
            }
            u = end;
        }
    }
}
