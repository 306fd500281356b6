/** Finds races between async calls. Start at {@link dev.hookline.test.race.Races}. */
@NullMarked
package dev.hookline.test.race;

import org.jspecify.annotations.NullMarked;
