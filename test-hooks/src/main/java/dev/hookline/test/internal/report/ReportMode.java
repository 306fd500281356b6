package dev.hookline.test.internal.report;

import java.util.Locale;

/** What the system property {@code hookline.report} asks for. */
public enum ReportMode {
  /** A failure writes no report. */
  OFF,
  /** A report holds the last page. */
  FAILURES,
  /** A report holds the page after every step. */
  STEPS;

  static final String PROPERTY = "hookline.report";

  /** Reads the property, and refuses a value that it does not know. */
  public static ReportMode current() {
    String value = System.getProperty(PROPERTY, "");
    return switch (value.toLowerCase(Locale.ROOT)) {
      case "", "failures" -> FAILURES;
      case "steps" -> STEPS;
      case "off" -> OFF;
      default ->
          throw new IllegalArgumentException(
              "The system property %s is \"%s\". Use failures, steps or off."
                  .formatted(PROPERTY, value));
    };
  }
}
