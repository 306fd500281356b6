package docs.examples;

import static dev.hookline.Hooks.useRef;
import static dev.hookline.element.FormHooks.*;
import static dev.hookline.html.Html.*;
import static dev.hookline.test.dom.DomTests.*;
import static dev.hookline.test.dom.assertj.DomAssertions.assertThat;

import dev.hookline.Ref;
import dev.hookline.State;
import dev.hookline.element.Component;
import dev.hookline.element.Prop;
import dev.hookline.html.Element;
import org.junit.jupiter.api.Test;

class EmailFieldTest {
  static final Prop<String> VALUE = Prop.ofString("value");

  static final Component FIELD =
      Component.named("email-field")
          .props(VALUE)
          .delegatesFocus()
          .render(
              () -> {
                State<String> value = useFormProps(VALUE); // the form submits this value
                Ref<Element> inner = useRef();
                useFormValidity(
                    () -> delegateValidity(inner)); // the host is as valid as the inner input
                return input()
                    .ref(inner)
                    .type("email")
                    .disabled(useFormDisabled())
                    .value(value.get())
                    .onInput(event -> value.set(event.value()));
              });

  @Test
  void refusesHalfAnAddress() {
    try (var screen = render(form(label(text("Email"), FIELD.name("email"))))) {
      screen.get(byLabel("Email")).type("ada");
      assertThat(screen.get(byLabel("Email"))).hasValue("ada").isInvalid();
    }
  }
}
