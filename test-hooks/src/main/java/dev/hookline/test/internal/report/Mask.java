package dev.hookline.test.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/** Hides passwords in the texts of a report. */
final class Mask {
  private static final String BULLETS = "••••";

  /** A password shorter than this is part of too many ordinary words. */
  private static final int DISTINCTIVE = 4;

  private static final List<String> BEFORE_VALUE = List.of("\"", "'", "=", "[", "(", ", ", ": ");
  private static final List<String> AFTER_VALUE = List.of("\"", "'", ",", "]", ")", "}", "...");

  private final List<String> secrets;

  Mask(Collection<String> passwords) {
    secrets =
        passwords.stream()
            .flatMap(Mask::spellings)
            .filter(secret -> !secret.isBlank())
            .distinct()
            .toList();
  }

  /** As typed, as a finder reads it, between quotes, and in a URL. */
  private static Stream<String> spellings(String password) {
    String encoded = URLEncoder.encode(password, UTF_8);
    return Stream.of(
        password,
        password.strip().replaceAll("\\s+", " "),
        password.replace("\\", "\\\\").replace("\"", "\\\""),
        Markup.escape(password),
        encoded,
        encoded.replace("+", "%20"));
  }

  boolean isEmpty() {
    return secrets.isEmpty();
  }

  /** For CSS and attributes, which masking a password such as "1" would wreck. */
  String inCode(String code) {
    return hide(code, wholePasswords(code, false));
  }

  /** Also hides a short password, where it stands as a word. */
  String inText(String text) {
    return hide(text, wholePasswords(text, true));
  }

  /** Also hides a value that is the start of a password, as a trace shows after each key. */
  String inLog(String log) {
    BitSet hidden = wholePasswords(log, true);
    for (String secret : secrets) {
      char first = secret.charAt(0);
      for (int at = log.indexOf(first); at >= 0; at = log.indexOf(first, at + 1)) {
        if (startsValue(log, at)) {
          hidden.set(at, endOfPrefix(log, at, secret));
        }
      }
    }
    return hide(log, hidden);
  }

  private BitSet wholePasswords(String text, boolean shortOnesToo) {
    BitSet hidden = new BitSet();
    for (String secret : secrets) {
      for (int at = text.indexOf(secret); at >= 0; at = text.indexOf(secret, at + 1)) {
        int end = at + secret.length();
        if (secret.length() >= DISTINCTIVE
            || (shortOnesToo && !isWordPart(text, at - 1) && !isWordPart(text, end))) {
          hidden.set(at, end);
        }
      }
    }
    return hidden;
  }

  private static boolean isWordPart(String text, int at) {
    return at >= 0 && at < text.length() && Character.isLetterOrDigit(text.charAt(at));
  }

  private static boolean startsValue(String log, int at) {
    return BEFORE_VALUE.stream().anyMatch(mark -> log.startsWith(mark, at - mark.length()));
  }

  /** Where the longest value ends that the secret starts with, or {@code start} if none does. */
  private static int endOfPrefix(String log, int start, String secret) {
    int end = start;
    while (end < log.length()
        && end - start < secret.length()
        && log.charAt(end) == secret.charAt(end - start)) {
      end++;
    }
    while (end > start && !endsValue(log, end)) {
      end--;
    }
    return end;
  }

  private static boolean endsValue(String log, int at) {
    return at == log.length() || AFTER_VALUE.stream().anyMatch(mark -> log.startsWith(mark, at));
  }

  private static String hide(String text, BitSet hidden) {
    StringBuilder masked = new StringBuilder();
    int shownFrom = 0;
    for (int at = hidden.nextSetBit(0); at >= 0; at = hidden.nextSetBit(shownFrom)) {
      masked.append(text, shownFrom, at).append(BULLETS);
      shownFrom = hidden.nextClearBit(at);
    }
    return shownFrom == 0 ? text : masked.append(text, shownFrom, text.length()).toString();
  }
}
