package dev.hookline.test.dom.internal.regex;

import java.lang.Character.UnicodeScript;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The sets that {@code \p{...}} can name. JavaScript takes only the exact spellings. */
final class UnicodeProperties {
  /** Each general category's names, the first of which Java knows. */
  private static final String CATEGORIES =
      """
      L=Letter LC=Cased_Letter Lu=Uppercase_Letter Ll=Lowercase_Letter Lt=Titlecase_Letter
      Lm=Modifier_Letter Lo=Other_Letter M=Mark=Combining_Mark Mn=Nonspacing_Mark Mc=Spacing_Mark
      Me=Enclosing_Mark N=Number Nd=Decimal_Number=digit Nl=Letter_Number No=Other_Number
      P=Punctuation=punct Pc=Connector_Punctuation Pd=Dash_Punctuation Ps=Open_Punctuation
      Pe=Close_Punctuation Pi=Initial_Punctuation Pf=Final_Punctuation Po=Other_Punctuation
      S=Symbol Sm=Math_Symbol Sc=Currency_Symbol Sk=Modifier_Symbol So=Other_Symbol Z=Separator
      Zs=Space_Separator Zl=Line_Separator Zp=Paragraph_Separator C=Other Cc=Control=cntrl
      Cf=Format Cs=Surrogate Co=Private_Use Cn=Unassigned""";

  private UnicodeProperties() {}

  static @Nullable CharClass named(String name) {
    String[] parts = name.split("=", 2);
    if (parts.length == 2) {
      return switch (parts[0]) {
        case "General_Category", "gc" -> category(parts[1]);
        // The JDK has no data on a script's extensions.
        case "Script", "sc", "Script_Extensions", "scx" -> script(parts[1]);
        default -> null;
      };
    }
    CharClass set = category(name);
    if (set != null) {
      return set;
    }
    IntPredicate chars = binary(name);
    return chars != null ? CharClass.of(chars) : Emoji.sequences(name);
  }

  private static @Nullable CharClass category(String name) {
    for (String entry : CATEGORIES.split("\\s", -1)) {
      List<String> names = List.of(entry.split("=", -1));
      if (names.contains(name)) {
        Pattern category = Pattern.compile("\\p{" + names.get(0) + "}");
        return CharClass.of(c -> category.matcher(Character.toString(c)).matches());
      }
    }
    return null;
  }

  private static @Nullable CharClass script(String name) {
    if (!name.matches("[A-Z][a-z]+(_[A-Z][a-z]+)*|SignWriting")) {
      return null;
    }
    try {
      UnicodeScript script = UnicodeScript.forName(name);
      return CharClass.of(c -> UnicodeScript.of(c) == script);
    } catch (IllegalArgumentException unknown) {
      return null;
    }
  }

  private static @Nullable IntPredicate binary(String name) {
    return switch (name) {
      case "Alphabetic", "Alpha" -> Character::isAlphabetic;
      case "Lowercase", "Lower" -> Character::isLowerCase;
      case "Uppercase", "Upper" -> Character::isUpperCase;
      case "Assigned" -> Character::isDefined;
      default -> PropertyTable.find(name);
    };
  }
}
