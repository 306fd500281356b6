/** A site for an app that runs under Spring's MockMvc. */
@NullMarked
package dev.hookline.test.dom.spring;

import org.jspecify.annotations.NullMarked;
