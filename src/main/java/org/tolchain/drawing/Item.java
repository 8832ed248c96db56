package org.tolchain.drawing;

/** Anything that a document holds. Ids are unique within a kind. */
public sealed interface Item
        permits Part,
                Layer,
                Entity,
                Dimension,
                Datum,
                Frame,
                Contact,
                Covariation,
                StackSpec,
                ImportSource,
                Measurements,
                RotorSpec {
    String id();

    default Ref ref() {
        return new Ref(getClass(), id());
    }
}
