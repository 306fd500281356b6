package dev.hookline.test.dom.internal.cookie;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a date as RFC 6265 does, which takes the parts in any order and skips the rest. */
final class CookieDates {
  private static final Pattern TOKEN = Pattern.compile("[0-9A-Za-z:]+");
  private static final Pattern TIME = Pattern.compile("(\\d{1,2}):(\\d{1,2}):(\\d{1,2})(?!\\d)");
  private static final Pattern NUMBER = Pattern.compile("\\d{1,5}(?!\\d)");
  private static final List<String> MONTHS =
      List.of("jan feb mar apr may jun jul aug sep oct nov dec".split(" "));

  private CookieDates() {}

  /** Null if the text is no date. */
  static @Nullable Instant parse(@Nullable String text) {
    Matcher time = null;
    int day = -1;
    int month = -1;
    int year = -1;
    Matcher tokens = TOKEN.matcher(text == null ? "" : text.toLowerCase(Locale.ROOT));
    while (tokens.find()) {
      String token = tokens.group();
      Matcher asTime = TIME.matcher(token);
      Matcher asNumber = NUMBER.matcher(token);
      if (asTime.lookingAt()) {
        time = time == null ? asTime : time;
      } else if (asNumber.lookingAt()) {
        if (day < 0 && asNumber.end() <= 2) {
          day = Integer.parseInt(asNumber.group());
        } else if (year < 0) {
          year = Integer.parseInt(asNumber.group());
        }
      } else if (month < 0 && token.length() >= 3) {
        month = MONTHS.indexOf(token.substring(0, 3));
      }
    }
    return time == null || year < 0 ? null : instant(fullYear(year), month + 1, day, time);
  }

  private static int fullYear(int year) {
    if (year >= 100) {
      return year;
    }
    return year + (year < 70 ? 2000 : 1900);
  }

  private static @Nullable Instant instant(int year, int month, int day, Matcher time) {
    int hour = Integer.parseInt(time.group(1));
    int minute = Integer.parseInt(time.group(2));
    int second = Integer.parseInt(time.group(3));
    try {
      return LocalDateTime.of(year, month, day, hour, minute, second).toInstant(ZoneOffset.UTC);
    } catch (DateTimeException outOfRange) {
      return null;
    }
  }
}
