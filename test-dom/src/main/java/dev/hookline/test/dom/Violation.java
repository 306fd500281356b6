package dev.hookline.test.dom;

import dev.hookline.test.dom.internal.audit.Finding;
import org.jspecify.annotations.Nullable;

/**
 * One element that breaks one rule of the {@linkplain Searchable#audit() audit}. Its texts are
 * those of the moment of the audit.
 */
public final class Violation {
  private final Finding finding;
  private final PageElement element;
  private final String description;

  Violation(Session session, Finding finding) {
    this.finding = finding;
    element = new PageElement(session, finding.element());
    description = finding.describeElement();
  }

  /** The rule's name, such as {@code button-name}. */
  public String rule() {
    return finding.rule().toString();
  }

  /** The W3C ACT rule's id, such as {@code 97a4e1}; empty for a rule that is Hookline's own. */
  public String actRule() {
    return finding.rule().actId();
  }

  /** The element to change. */
  public PageElement element() {
    return element;
  }

  /** What is wrong with it, as a sentence. */
  public String problem() {
    return finding.problem();
  }

  /** How to fix it. */
  public String fix() {
    return finding.fix();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Violation that && finding.equals(that.finding);
  }

  @Override
  public int hashCode() {
    return finding.hashCode();
  }

  /** The rule, the element, the problem and the fix, on one line. */
  @Override
  public String toString() {
    return "[%s] %s: %s %s".formatted(rule(), description, problem(), fix());
  }
}
