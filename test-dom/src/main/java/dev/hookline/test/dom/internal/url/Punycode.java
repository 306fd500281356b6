package dev.hookline.test.dom.internal.url;

import java.util.Arrays;

/** The encoding of RFC 3492, which the JDK has but does not offer apart from its own mapping. */
final class Punycode {
  private static final String DIGITS = "abcdefghijklmnopqrstuvwxyz0123456789";
  private static final int BASE = 36;
  private static final int MOST_THRESHOLD = 26;
  private static final int FIRST_BIAS = 72;
  private static final int FIRST_DAMPING = 700;
  private static final int SKEW = 38;
  private static final int FIRST_CODE = 0x80;

  private Punycode() {}

  static String encode(String label) {
    int[] codes = label.codePoints().toArray();
    StringBuilder result = new StringBuilder();
    Arrays.stream(codes).filter(c -> c < FIRST_CODE).forEach(result::appendCodePoint);
    int basic = result.length();
    if (basic > 0) {
      result.append('-');
    }
    int done = basic;
    int bias = FIRST_BIAS;
    int from = FIRST_CODE;
    long delta = 0;
    for (int next :
        Arrays.stream(codes).filter(c -> c >= FIRST_CODE).distinct().sorted().toArray()) {
      delta += (next - from) * (done + 1L);
      for (int c : codes) {
        if (c < next) {
          delta++;
        } else if (c == next) {
          appendNumber(result, delta, bias);
          bias = adapt(delta / (done == basic ? FIRST_DAMPING : 2), done + 1);
          delta = 0;
          done++;
        }
      }
      delta++;
      from = next + 1;
    }
    return result.toString();
  }

  private static void appendNumber(StringBuilder result, long number, int bias) {
    long left = number;
    for (int place = BASE; ; place += BASE) {
      int threshold = Math.max(1, Math.min(MOST_THRESHOLD, place - bias));
      if (left < threshold) {
        result.append(DIGITS.charAt((int) left));
        return;
      }
      result.append(DIGITS.charAt((int) (threshold + (left - threshold) % (BASE - threshold))));
      left = (left - threshold) / (BASE - threshold);
    }
  }

  private static int adapt(long damped, int count) {
    long delta = damped + damped / count;
    int bias = 0;
    while (delta > (BASE - 1) * MOST_THRESHOLD / 2) {
      delta /= BASE - 1;
      bias += BASE;
    }
    return bias + (int) (BASE * delta / (delta + SKEW));
  }
}
