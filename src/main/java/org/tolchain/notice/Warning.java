package org.tolchain.notice;

/** Something assumed, skipped or chosen. Scripts match on the code; people read the message. */
public record Warning(String code, String message) {}
