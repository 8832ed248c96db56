package org.tolchain.drawing;

/** Names an item across edits. */
public record Ref(Class<? extends Item> kind, String id) {}
