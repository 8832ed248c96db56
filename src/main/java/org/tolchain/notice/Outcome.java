package org.tolchain.notice;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** What some work gave: its value, or the reason that it has none. */
public sealed interface Outcome<T> {
    record Found<T>(T value) implements Outcome<T> {}

    record Refused<T>(String reason) implements Outcome<T> {}

    /** Bad input is the refusal; any other failure is thrown on. */
    static <T> Outcome<T> of(Supplier<T> work) {
        try {
            return new Found<>(work.get());
        } catch (BadInput e) {
            return new Refused<>(e.getMessage());
        }
    }

    default Optional<T> found() {
        return this instanceof Found<T> found ? Optional.of(found.value()) : Optional.empty();
    }

    default Optional<String> refusal() {
        return this instanceof Refused<T> refused ? Optional.of(refused.reason()) : Optional.empty();
    }

    /** The next step, which may refuse in its turn. */
    default <U> Outcome<U> then(Function<T, U> step) {
        return this instanceof Found<T> found
                ? of(() -> step.apply(found.value()))
                : new Refused<>(refusal().orElseThrow());
    }

    /** The value; the refusal is thrown as bad input at this place. */
    default T orThrow(String place) {
        return found().orElseThrow(() -> new BadInput(place, refusal().orElseThrow()));
    }
}
