/** The state of controls, their validity and the data that a form submits. Not public API. */
@NullMarked
package dev.hookline.test.dom.internal.forms;

import org.jspecify.annotations.NullMarked;
