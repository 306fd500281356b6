package dev.hookline.test.dom.internal.style.cascade;

/** An element or one of its pseudo-elements. An empty name means the element itself. */
record StyledBox(ElementStyle style, String pseudoElement) {}
