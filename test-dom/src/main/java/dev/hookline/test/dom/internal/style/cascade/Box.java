package dev.hookline.test.dom.internal.style.cascade;

/** What has a style: an element, or its pseudo-element if that is not empty. */
record Box(ElementStyle style, String pseudoElement) {}
