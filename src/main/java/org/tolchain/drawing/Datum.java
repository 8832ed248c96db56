package org.tolchain.drawing;

/** A datum; its id is its letter. */
public record Datum(String id, Attachment attachment) implements Item {}
