package dev.hookline.test.dom.internal.style.sheet;

import java.util.List;
import java.util.stream.Collectors;

/**
 * A sheet that a page links or imports, and that did not load.
 *
 * @param reason a clause without a full stop
 */
public record MissingSheet(String url, String reason) {
  private static final int LONGEST_URL = 200;

  /** A line about each sheet, for a failure's message. */
  public static String describe(List<MissingSheet> sheets) {
    return sheets.stream().map(MissingSheet::line).collect(Collectors.joining("\n"));
  }

  private String line() {
    String shown = url.length() > LONGEST_URL ? url.substring(0, LONGEST_URL) + "..." : url;
    return "The style sheet " + shown + " did not load: " + reason + ".";
  }
}
