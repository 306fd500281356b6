package dev.hookline.test.dom.internal.host;

import java.util.List;

/** What assistive technology is told of a page's body, and what the audit finds in it. */
public interface HostedAccessibility {
  /** A line of the accessibility tree, as a full snapshot words it. */
  record Line(int depth, String text, HostedElement element) {}

  /**
   * One element that breaks one rule.
   *
   * @param where enough of the element's markup to find it in the source
   */
  record Violation(String rule, String where, String problem, String fix, HostedElement element) {}

  List<Line> tree();

  List<Violation> audit();
}
