package docs;

import static dev.hookline.Hooks.useRef;
import static dev.hookline.element.FormHooks.delegateValidity;
import static dev.hookline.element.FormHooks.useFormDisabled;
import static dev.hookline.element.FormHooks.useFormProps;
import static dev.hookline.element.FormHooks.useFormValidity;
import static dev.hookline.html.Html.form;
import static dev.hookline.html.Html.input;
import static dev.hookline.html.Html.label;
import static dev.hookline.html.Html.text;
import static dev.hookline.test.dom.DomTests.byLabel;
import static dev.hookline.test.dom.DomTests.render;
import static dev.hookline.test.dom.assertj.DomAssertions.assertThat;

import dev.hookline.Ref;
import dev.hookline.State;
import dev.hookline.element.Component;
import dev.hookline.element.Prop;
import dev.hookline.html.Element;
import org.junit.jupiter.api.Test;

class FormsJavaTest {
  static final Prop<String> VALUE = Prop.ofString("value");

  static final Component FIELD =
      Component.named("email-field")
          .props(VALUE)
          .delegatesFocus()
          .render(
              () -> {
                State<String> value = useFormProps(VALUE);
                Ref<Element> inner = useRef();
                useFormValidity(() -> delegateValidity(inner));
                return input()
                    .ref(inner)
                    .type("email")
                    .disabled(useFormDisabled())
                    .value(value.get())
                    .onInput(event -> value.set(event.value()));
              });

  @Test
  void theFieldIsAsValidAsItsInput() {
    try (var screen = render(form(label(text("Email"), FIELD.name("email"))))) {
      screen.get(byLabel("Email")).type("ada");
      assertThat(screen.get(byLabel("Email"))).hasValue("ada").isInvalid();
    }
  }
}
