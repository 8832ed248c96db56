package org.tolchain.process;

import static java.util.Comparator.comparingDouble;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tolchain.notice.BadInput;
import org.tolchain.size.Unit;
import org.tolchain.stats.Shape;

/**
 * A manufacturing process. Its sizes and tolerances are in mm.
 *
 * @param source where the figures come from
 * @param estimated true if the source does not state the span of tolerances
 * @param shape null for the default
 */
public record ShopProcess(
        Origin origin,
        String id,
        String name,
        String source,
        boolean estimated,
        List<Capability> capabilities,
        @Nullable Shape shape,
        double meanShift,
        @Nullable Cost cost) {
    public enum Origin {
        SHOP,
        TRUCKS,
        GRADES
    }

    public ShopProcess {
        BadInput.unless(!name.isBlank(), "a process needs a name");
        BadInput.unless(!capabilities.isEmpty(), "the process " + name + " needs at least one range of sizes");
        BadInput.unless(meanShift >= 0 && meanShift <= 1, "the mean shift must be from 0 to 1");
        BadInput.unless(shape == null || !shape.isAbsolute(), "a process's shape cannot have an absolute mean");
        capabilities =
                capabilities.stream().sorted(comparingDouble(Capability::from)).toList();
        for (int i = 1; i < capabilities.size(); i++) {
            BadInput.unless(
                    capabilities.get(i).from() >= capabilities.get(i - 1).to(),
                    "the size ranges of " + name + " overlap");
        }
    }

    /** A shop's own process. Its id follows from its name, so importing it again replaces it. */
    public static ShopProcess own(
            String name, List<Capability> capabilities, @Nullable Shape shape, double meanShift, @Nullable Cost cost) {
        return new ShopProcess(
                Origin.SHOP,
                "shop-" + name.strip().toLowerCase(Locale.ROOT).replaceAll("\\s+", "-"),
                name.strip(),
                "this shop",
                false,
                capabilities,
                shape,
                meanShift,
                cost);
    }

    /** What it holds at a size, in that size's unit. */
    public Optional<Capability> at(double size, Unit unit) {
        double millimetres = unit.to(Unit.MM, Math.abs(size));
        return capabilities.stream()
                .filter(capability -> capability.covers(millimetres))
                .findFirst()
                .map(capability -> capability.converted(Unit.MM, unit));
    }
}
