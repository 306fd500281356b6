package dev.hookline.test.dom.internal.regex;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads what stands for a set of characters: a character, an escape or a class in brackets. */
record ClassParser(Source source, boolean ignoresCase) {
  private static final String SYNTAX = "^$\\.*+?()[]{}|/";
  private static final String CLASS_SYNTAX = "()[]{}/-|";
  private static final String ESCAPED_IN_CLASSES = "&-!#%,:;<=>@`~";
  private static final Pattern DOUBLED = Pattern.compile("([&!#$%*+,.:;<=>?@^`~])\\1");
  private static final Pattern SHORTHAND = Pattern.compile("\\\\([dswDSW])");
  private static final Pattern PROPERTY = Pattern.compile("\\\\([pP])\\{([\\w=]*+)}");
  private static final Pattern CONTROL = Pattern.compile("c([a-zA-Z])");
  private static final Pattern SURROGATES =
      Pattern.compile("u([dD][89abAB]\\p{XDigit}{2})\\\\u([dD][c-fC-F]\\p{XDigit}{2})");
  private static final Pattern CODE =
      Pattern.compile("x(\\p{XDigit}{2})|u(\\p{XDigit}{4})|u\\{0*(\\p{XDigit}{1,6})}");

  /** Reads one such thing outside any class. */
  CharClass atom() {
    CharClass set = set();
    if (set != null) {
      return set;
    }
    int c = source.next();
    return only(c == '\\' ? escaped(SYNTAX) : c);
  }

  CharClass wordCharacters() {
    return matching(c -> c == '_' || (c < 0x80 && Character.isLetterOrDigit(c)));
  }

  private @Nullable CharClass set() {
    if (source.take("[")) {
      return source.take("^") ? complement(contents()) : contents();
    }
    Matcher shorthand = source.take(SHORTHAND);
    if (shorthand != null) {
      char letter = shorthand.group(1).charAt(0);
      CharClass set =
          switch (letter) {
            case 'd', 'D' -> CharClass.of(c -> c >= '0' && c <= '9');
            case 's', 'S' -> CharClass.of(ClassParser::isSpace);
            default -> wordCharacters();
          };
      return Character.isUpperCase(letter) ? complement(set) : set;
    }
    Matcher property = source.take(PROPERTY);
    if (property == null) {
      return null;
    }
    CharClass set = UnicodeProperties.named(property.group(2));
    if (set == null) {
      throw source.error(property.group() + " names no Unicode property");
    }
    set = set.mayHaveStrings() ? set : matching(set.chars());
    return property.group(1).equals("P") ? complement(set) : set;
  }

  private static boolean isSpace(int c) {
    return (c >= '\t' && c <= '\r') || c == 0xFEFF || Character.isSpaceChar(c);
  }

  private CharClass complement(CharClass set) {
    if (set.mayHaveStrings()) {
      throw source.error("a set that may hold strings cannot be negated");
    }
    return CharClass.of(set.chars().negate());
  }

  /** Reads up to and past the closing bracket. */
  private CharClass contents() {
    List<CharClass> parts = new ArrayList<>();
    while (!source.take("]")) {
      CharClass part = nestedSet();
      if (part == null) {
        int first = character();
        if (!source.sees("--") && source.take("-")) {
          parts.add(range(first));
          continue;
        }
        part = only(first);
      }
      if (parts.isEmpty() && (source.sees("&&") || source.sees("--"))) {
        return operation(part, source.sees("&&") ? "&&" : "--");
      }
      parts.add(part);
    }
    return CharClass.union(parts);
  }

  private CharClass range(int first) {
    if (source.sees("]")) {
      throw source.error("\"-\" must be escaped in a class, as \"\\-\"");
    }
    int last = character();
    if (last < first) {
      throw source.error("a range ends before it starts");
    }
    return matching(c -> c >= first && c <= last);
  }

  private CharClass operation(CharClass first, String operator) {
    CharClass result = first;
    while (!source.take("]")) {
      if (!source.take(operator) || source.sees(operator.substring(1))) {
        throw source.error("\"" + operator + "\" must stand between all the members of its class");
      }
      CharClass set = nestedSet();
      CharClass operand = set != null ? set : only(character());
      result = operator.equals("&&") ? result.intersect(operand) : result.subtract(operand);
    }
    return result;
  }

  private @Nullable CharClass nestedSet() {
    if (!source.take("\\q{")) {
      return set();
    }
    List<CharClass> choices = new ArrayList<>();
    do {
      StringBuilder text = new StringBuilder();
      while (!source.seesOneOf("|}")) {
        text.appendCodePoint(character());
      }
      choices.add(only(text.toString()));
    } while (source.next() == '|');
    return CharClass.union(choices);
  }

  private int character() {
    Matcher doubled = source.take(DOUBLED);
    if (doubled != null) {
      throw source.error("\"" + doubled.group() + "\" is reserved in a class");
    }
    int c = source.next();
    if (CLASS_SYNTAX.indexOf(c) >= 0) {
      throw source.error("\"%c\" must be escaped in a class, as \"\\%c\"".formatted(c, c));
    }
    if (c != '\\') {
      return c;
    }
    return source.take("b") ? '\b' : escaped(SYNTAX + ESCAPED_IN_CLASSES);
  }

  /** Reads what follows a backslash. The given characters stand for themselves. */
  int escaped(String literals) {
    Matcher control = source.take(CONTROL);
    if (control != null) {
      return control.group(1).charAt(0) % 32;
    }
    Matcher pair = source.take(SURROGATES);
    if (pair != null) {
      return Character.toCodePoint(
          (char) Integer.parseInt(pair.group(1), 16), (char) Integer.parseInt(pair.group(2), 16));
    }
    Matcher code = source.take(CODE);
    if (code != null) {
      int number = Integer.parseInt(code.group().replaceAll("\\P{XDigit}", ""), 16);
      if (number > Character.MAX_CODE_POINT) {
        throw source.error("\\" + code.group() + " is beyond Unicode");
      }
      return number;
    }
    int c = source.next();
    int named = "tnvfr".indexOf(c);
    if (named >= 0) {
      return '\t' + named;
    }
    if (c == '0' && !source.seesOneOf("0123456789")) {
      return 0;
    }
    if (literals.indexOf(c) < 0) {
      throw source.error("\"\\%c\" is not an escape here".formatted(c));
    }
    return c;
  }

  private CharClass only(int character) {
    return matching(c -> c == character);
  }

  private CharClass only(String string) {
    int length = string.codePointCount(0, string.length());
    if (length == 1) {
      return only(string.codePointAt(0));
    }
    return new CharClass(
        c -> false,
        text ->
            ignoresCase
                ? CaseFolding.fold(text).equals(CaseFolding.fold(string))
                : text.equals(string),
        length);
  }

  private CharClass matching(IntPredicate chars) {
    return CharClass.of(ignoresCase ? CaseFolding.inAnyCase(chars) : chars);
  }
}
