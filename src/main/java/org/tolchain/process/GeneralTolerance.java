package org.tolchain.process;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tolchain.notice.BadInput;
import org.tolchain.size.Size;
import org.tolchain.size.Unit;

/** The title block's tolerance for sizes that have none of their own. */
public sealed interface GeneralTolerance {
    /** The ± for a size, in the size's own unit; empty if this tolerance does not cover it. */
    OptionalDouble of(Size size, Unit documentUnit);

    /** The ± in degrees for an angle whose shorter leg is so many millimetres long. */
    default OptionalDouble ofAngle(double leg) {
        return OptionalDouble.empty();
    }

    String label();

    /** ISO 2768-1. */
    record ByClass(String letter) implements GeneralTolerance {
        public static final List<String> LETTERS = List.of("f", "m", "c", "v");
        private static final CapabilityTable LINEAR = CapabilityTable.named("iso2768-linear");
        private static final CapabilityTable ANGULAR = CapabilityTable.named("iso2768-angular");
        /** China's GB/T 1804 and Japan's JIS B 0405 adopt ISO 2768-1 with its classes, as EN 22768 does. */
        private static final Pattern NOTE = Pattern.compile(
                "(?i)(?:2768(?:-1)?|GB ?/? ?T ?1804(?:-2000)?|JIS ?B ?0405)\\s*[-–]?\\s*([fmcv])[HKL]?\\b");

        private static final Pattern NAME =
                Pattern.compile("(?i)(?:(?:DIN )?(?:ISO)? ?2768(?:-1)?[ -]*)?([fmcv])[HKL]?");

        public static Stream<GeneralTolerance> namedIn(String note) {
            return NOTE.matcher(note).results().map(found -> parse(found.group(1)));
        }

        public static ByClass parse(String name) {
            Matcher matcher = NAME.matcher(name.strip());
            BadInput.unless(
                    matcher.matches(),
                    "the general tolerance " + BadInput.quote(name)
                            + " is not one of ISO2768-f, ISO2768-m, ISO2768-c, ISO2768-v");
            return new ByClass(matcher.group(1).toLowerCase(Locale.ROOT));
        }

        @Override
        public OptionalDouble of(Size size, Unit documentUnit) {
            Unit unit = size.unitOr(documentUnit);
            double millimetres = Math.abs(
                    size.nominalIn(documentUnit) == 0
                            ? 0
                            : unit.to(Unit.MM, size.nominal().number()));
            // 0.5 itself is in the first row.
            return LINEAR.at(millimetres == 0.5 ? 1 : millimetres).stream()
                    .flatMapToDouble(row -> row.optional(letter).stream())
                    .map(t -> Unit.MM.to(unit, t))
                    .findFirst();
        }

        @Override
        public OptionalDouble ofAngle(double leg) {
            return ANGULAR.at(leg).stream()
                    .flatMapToDouble(row -> row.optional(letter).stream())
                    .map(minutes -> minutes / 60)
                    .findFirst();
        }

        @Override
        public String label() {
            return "ISO2768-" + letter;
        }
    }

    /** ± by the number of decimal places written. */
    record ByDecimals(SortedMap<Integer, Double> byPlaces) implements GeneralTolerance {
        public ByDecimals {
            BadInput.unless(byPlaces.values().stream().allMatch(t -> t >= 0), "a general tolerance cannot be negative");
            byPlaces = Collections.unmodifiableSortedMap(new TreeMap<>(byPlaces));
        }

        @Override
        public OptionalDouble of(Size size, Unit documentUnit) {
            Double half = size.nominal().isFraction() || size.unitOr(documentUnit) != documentUnit
                    ? null
                    : byPlaces.get(size.nominal().places());
            return half == null ? OptionalDouble.empty() : OptionalDouble.of(half);
        }

        @Override
        public String label() {
            return "by decimal places";
        }
    }
}
