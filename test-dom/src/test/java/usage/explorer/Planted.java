package usage.explorer;

import dev.hookline.test.dom.Explorer;
import java.util.function.Function;

/**
 * A small app with a bug that one flag switches on, and the rules that its author would write.
 *
 * @param fewestSteps the length of the shortest test that shows the bug
 * @param explorer gives an explorer of the app with the bug for true, and of its fixed twin for
 *     false
 */
record Planted(String name, int fewestSteps, Function<Boolean, Explorer> explorer) {}
