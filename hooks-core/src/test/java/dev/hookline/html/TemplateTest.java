package dev.hookline.html;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookline.internal.node.FragmentSpec;
import org.junit.jupiter.api.Test;

class TemplateTest {
  @Test
  void aTemplateIsParsedOnceAndItsFixedPartsAreShared() {
    String source = "<p>{}</p><hr>";
    assertThat(Template.of(source)).isSameAs(Template.of(source));
    assertThat(((FragmentSpec) Html.markup(source, 1)).children[1])
        .isSameAs(((FragmentSpec) Html.markup(source, 2)).children[1]);
  }
}
