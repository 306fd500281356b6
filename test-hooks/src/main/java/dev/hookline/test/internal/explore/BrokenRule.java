package dev.hookline.test.internal.explore;

import org.jspecify.annotations.Nullable;

/** A state that breaks a rule. Its cause is what the rule threw, if anything. */
public final class BrokenRule extends AssertionError {
  private static final long serialVersionUID = 1;

  private final String rule;

  /** {@code rule} is a clause that is the same wherever that rule is broken. */
  public BrokenRule(String rule, String detail, @Nullable Throwable cause) {
    super(rule + ": " + detail, cause);
    this.rule = rule;
  }

  String rule() {
    return rule;
  }
}
