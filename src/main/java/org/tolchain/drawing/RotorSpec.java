package org.tolchain.drawing;

import org.tolchain.rotor.Rotor;

/** A rotor, as a document holds it. */
public record RotorSpec(String id, Rotor rotor) implements Item {}
