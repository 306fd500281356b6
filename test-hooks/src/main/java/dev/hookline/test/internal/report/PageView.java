package dev.hookline.test.internal.report;

/**
 * A screen at one moment.
 *
 * @param focus what has the focus, in words; empty if nothing has
 * @param tree the accessibility tree
 */
public record PageView(
    InertPage page, String url, int width, int height, boolean dark, String focus, String tree) {}
