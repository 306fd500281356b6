package dev.hookline.test.dom.internal.url;

import java.net.IDN;
import java.text.Normalizer;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Turns an international domain into ASCII by Unicode's UTS 46, from the JDK's character data.
 * {@link IDN} follows an older standard, which sends "faß.test" to another host than browsers do.
 */
final class Domains {
  private static final Pattern IGNORED =
      Pattern.compile("[\\xAD\\u034F\\u180B-\\u180F\\u200B\\u2060-\\u2064\\uFE00-\\uFE0F\\uFEFF]");
  private static final Pattern REFUSED =
      Pattern.compile("^\\p{M}|^xn--|[\\p{C}\\p{Z}\\uFFFC\\uFFFD&&[^ \\u200C\\u200D]]");

  /** A joiner needs a mark before it, and a non-joiner a mark or a letter that can join. */
  private static final Pattern STRAY_JOINER =
      Pattern.compile("(?<!\\p{Mn})\\u200D|(?<![\\p{Mn}\\p{IsArabic}])\\u200C");

  private Domains() {}

  /** The domain in lower-case ASCII; null if it has a character that no domain may have. */
  static @Nullable String toAscii(String domain) {
    if (isAscii(domain)) {
      return domain.toLowerCase(Locale.ROOT);
    }
    StringJoiner result = new StringJoiner(".");
    for (String label : map(domain).split("[.\u3002]", -1)) {
      if (isAscii(label)) {
        result.add(label);
      } else if (REFUSED.matcher(label).find()
          || STRAY_JOINER.matcher(label).find()
          || mixesDirections(label)) {
        return null;
      } else {
        result.add("xn--" + Punycode.encode(label));
      }
    }
    return result.toString();
  }

  private static String map(String domain) {
    StringBuilder lower = new StringBuilder();
    // One character at a time, since a final sigma is not lowered differently here.
    Normalizer.normalize(IGNORED.matcher(domain).replaceAll(""), Normalizer.Form.NFKC)
        .codePoints()
        .forEach(c -> lower.append(Character.toString(c).toLowerCase(Locale.ROOT)));
    return Normalizer.normalize(lower, Normalizer.Form.NFC);
  }

  /** A right-to-left label must start that way, and have no left-to-right letter. */
  private static boolean mixesDirections(String label) {
    return label.codePoints().anyMatch(Domains::isRightToLeft)
        && (!isRightToLeft(label.codePointAt(0))
            || label
                .codePoints()
                .anyMatch(
                    c -> Character.getDirectionality(c) == Character.DIRECTIONALITY_LEFT_TO_RIGHT));
  }

  private static boolean isRightToLeft(int c) {
    byte direction = Character.getDirectionality(c);
    return direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT
        || direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC;
  }

  private static boolean isAscii(String text) {
    return text.chars().allMatch(c -> c < 0x80);
  }
}
