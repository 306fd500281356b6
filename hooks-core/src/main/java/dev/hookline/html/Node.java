package dev.hookline.html;

/**
 * An immutable description of some part of a page, equal to any other that describes the same.
 * {@link Html} builds them. Only Hookline implements this interface.
 */
public interface Node {}
