package dev.hookline.test.dom.internal.style.cascade;

import org.htmlunit.html.DomElement;

/** What has a style: an element, or its pseudo-element if that is not empty. */
record Box(DomElement element, String pseudoElement) {}
