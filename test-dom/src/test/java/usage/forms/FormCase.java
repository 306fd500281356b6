package usage.forms;

import static dev.hookline.element.FormHooks.useFormProps;
import static dev.hookline.html.Html.form;
import static dev.hookline.html.Html.input;
import static dev.hookline.html.Html.span;
import static dev.hookline.test.HookTests.setup;
import static dev.hookline.test.dom.DomTests.byCss;
import static dev.hookline.test.dom.DomTests.render;

import dev.hookline.State;
import dev.hookline.element.Component;
import dev.hookline.element.Prop;
import dev.hookline.html.ElementNode;
import dev.hookline.html.Node;
import dev.hookline.test.dom.PageElement;
import dev.hookline.test.dom.Screen;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;

/** Renders in strict mode, so that every test also shows the form hooks to be silent there. */
abstract class FormCase {
  static final Prop<String> VALUE = Prop.ofString("value");

  static final Component FIELD =
      Component.named("x-field")
          .props(VALUE)
          .delegatesFocus()
          .render(
              () -> {
                State<String> value = useFormProps(VALUE);
                return input().value(value.get()).onInput(event -> value.set(event.value()));
              });

  final List<Object> log = new ArrayList<>();
  Screen screen;

  void show(Node node) {
    screen = render(setup().strict(), node);
  }

  /** A form that logs what it submits. */
  ElementNode sending(Node... children) {
    return form(children).onSubmit(event -> log.add(event.formData().urlEncoded()));
  }

  PageElement at(String selector) {
    return screen.get(byCss(selector));
  }

  String data(String form) {
    return at(form).formData().urlEncoded();
  }

  /** An {@code <x-control>} that calls these hooks. */
  static Component control(Runnable hooks) {
    return Component.named("x-control")
        .render(
            () -> {
              hooks.run();
              return span("control");
            });
  }

  @AfterEach
  void closeScreen() {
    if (screen != null) {
      screen.close();
    }
  }
}
