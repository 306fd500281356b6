package dev.hookline.test.dom.internal.regex;

import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The characters that emoji are made of, and the shapes of their sequences. */
public final class Emoji {
  private static final IntPredicate PICTURES = PropertyTable.get("Extended_Pictographic");
  private static final IntPredicate MODIFIER_BASES = PropertyTable.get("Emoji_Modifier_Base");
  private static final int LONGEST_SEQUENCE = 10;

  private static final String BASIC =
      "[\\p{EPres}--\\p{RI}]|[\\p{Emoji}--\\p{EPres}--\\p{ASCII}]\\uFE0F";
  private static final String KEYCAP = "[0-9#*]\\uFE0F\\u20E3";
  private static final String FLAG = "\\p{RI}{2}";
  private static final String MODIFIED = "\\p{EBase}\\p{EMod}";
  private static final String TAGGED = "\\u{1F3F4}[\\u{E0020}-\\u{E007E}]+\\u{E007F}";
  private static final String PART = "(?:" + MODIFIED + "|" + BASIC + ")";
  private static final String JOINED = PART + "(?:\\u200D" + PART + ")+";

  private Emoji() {}

  public static boolean isPicture(int c) {
    return PICTURES.test(c);
  }

  /** Whether a skin tone can follow this character. */
  public static boolean takesModifier(int c) {
    return MODIFIER_BASES.test(c);
  }

  /** A property of strings. It takes any sequence of the right shape, even one that no font has. */
  static @Nullable CharClass sequences(String property) {
    return switch (property) {
      case "Basic_Emoji" -> shaped(BASIC);
      case "Emoji_Keycap_Sequence" -> shaped(KEYCAP);
      case "RGI_Emoji_Flag_Sequence" -> shaped(FLAG);
      case "RGI_Emoji_Modifier_Sequence" -> shaped(MODIFIED);
      case "RGI_Emoji_Tag_Sequence" -> shaped(TAGGED);
      case "RGI_Emoji_ZWJ_Sequence" -> shaped(JOINED);
      case "RGI_Emoji" -> shaped(String.join("|", BASIC, KEYCAP, FLAG, MODIFIED, TAGGED, JOINED));
      default -> null;
    };
  }

  private static CharClass shaped(String shape) {
    JsPattern pattern = JsPattern.compile(shape);
    return new CharClass(
        c -> pattern.matches(Character.toString(c)), pattern::matches, LONGEST_SEQUENCE);
  }
}
