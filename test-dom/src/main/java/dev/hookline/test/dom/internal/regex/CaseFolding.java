package dev.hookline.test.dom.internal.regex;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;

/** Unicode's simple case folding, for the inside of {@code (?i:...)}. */
final class CaseFolding {
  /** No letter beyond the first two planes has a case. */
  private static final int END_OF_CASES = 0x20000;

  private static final Map<Integer, List<Integer>> OTHER_CASES = otherCases();

  private CaseFolding() {}

  static String fold(String text) {
    StringBuilder folded = new StringBuilder();
    text.codePoints().map(CaseFolding::fold).forEach(folded::appendCodePoint);
    return folded.toString();
  }

  /** The Turkish dotted and dotless letters are not cases of "i". */
  private static int fold(int c) {
    return c == 'İ' || c == 'ı' ? c : Character.toLowerCase(Character.toUpperCase(c));
  }

  static IntPredicate inAnyCase(IntPredicate chars) {
    return c ->
        chars.test(fold(c))
            || OTHER_CASES.getOrDefault(fold(c), List.of()).stream().anyMatch(chars::test);
  }

  private static Map<Integer, List<Integer>> otherCases() {
    Map<Integer, List<Integer>> cases = new HashMap<>();
    for (int c = 0; c < END_OF_CASES; c++) {
      if (fold(c) != c) {
        cases.computeIfAbsent(fold(c), folded -> new ArrayList<>()).add(c);
      }
    }
    return cases;
  }
}
