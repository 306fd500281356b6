package dev.hookline.test.dom.internal.style.sheet;

/**
 * A sheet that a page links or imports, and that did not load.
 *
 * @param reason a clause without a full stop
 */
public record MissingSheet(String url, String reason) {}
