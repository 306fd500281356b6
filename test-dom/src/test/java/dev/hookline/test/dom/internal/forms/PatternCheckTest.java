package dev.hookline.test.dom.internal.forms;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PatternCheckTest {
  @Test
  void tellsWhyABrowserIgnoresAPattern() {
    assertThat(PatternCheck.whyIgnored("[a-z0-9._-]+"))
        .isEqualTo("\"-\" must be escaped in a class, as \"\\-\"");
    assertThat(PatternCheck.whyIgnored("[(]"))
        .isEqualTo("\"(\" must be escaped in a class, as \"\\(\"");
    assertThat(PatternCheck.whyIgnored("\\d\\-\\d")).isEqualTo("\"\\-\" is not an escape here");
    assertThat(PatternCheck.whyIgnored("\\p{Alnum}"))
        .isEqualTo("\\p{Alnum} names no Unicode property");
    assertThat(PatternCheck.whyIgnored("[a-z0-9._\\-]+")).isNull();
  }
}
