package dev.hookline.test.dom.internal.regex;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** The text of a pattern, and how far it has been read. */
final class Source {
  private final String text;
  private int at;

  Source(String text) {
    this.text = text;
  }

  boolean isAtEnd() {
    return at == text.length();
  }

  boolean sees(String prefix) {
    return text.startsWith(prefix, at);
  }

  boolean seesOneOf(String characters) {
    return !isAtEnd() && characters.indexOf(text.charAt(at)) >= 0;
  }

  boolean take(String prefix) {
    boolean found = sees(prefix);
    if (found) {
      at += prefix.length();
    }
    return found;
  }

  @Nullable Matcher take(Pattern token) {
    Matcher matcher = token.matcher(text).region(at, text.length());
    if (!matcher.lookingAt()) {
      return null;
    }
    at = matcher.end();
    return matcher;
  }

  int next() {
    if (isAtEnd()) {
      throw error("it ends inside a class or an escape");
    }
    int c = text.codePointAt(at);
    at += Character.charCount(c);
    return c;
  }

  PatternSyntaxException error(String reason) {
    return new PatternSyntaxException(reason, text, at - 1);
  }
}
