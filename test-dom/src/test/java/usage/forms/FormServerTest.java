package usage.forms;

import static dev.hookline.element.FormHooks.useFormAssociated;
import static dev.hookline.element.FormHooks.useFormDisabled;
import static dev.hookline.element.FormHooks.useFormProps;
import static dev.hookline.element.FormHooks.useFormReset;
import static dev.hookline.element.FormHooks.useFormSubmit;
import static dev.hookline.element.FormHooks.useFormValidity;
import static dev.hookline.element.FormHooks.useInternals;
import static dev.hookline.element.ServerRendering.renderToString;
import static dev.hookline.html.Html.data;
import static dev.hookline.html.Html.form;
import static dev.hookline.html.Html.p;
import static dev.hookline.test.dom.DomTests.hydrate;
import static dev.hookline.test.dom.assertj.DomAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hookline.element.Component;
import dev.hookline.html.Node;
import dev.hookline.html.Validity;
import org.junit.jupiter.api.Test;

class FormServerTest extends FormCase {
  private final Node page =
      form(
          Component.named("x-all")
              .props(VALUE)
              .shadow()
              .render(
                  () -> {
                    useFormProps(VALUE);
                    useFormSubmit(log::add);
                    useFormReset(() -> log.add("reset"));
                    Validity validity = useFormValidity(() -> Validity.invalid("No."));
                    int labels = useInternals().labels().size();
                    return p(
                        validity.isValid()
                            + " "
                            + useFormAssociated()
                            + " "
                            + useFormDisabled()
                            + " "
                            + labels);
                  })
              .name("a")
              .with(VALUE, "1"));

  @Test
  void onAServerItReadsAsValidEnabledAndInNoForm() {
    assertThat(renderToString(page)).contains("<p>true null false 0</p>");
    assertThat(log).isEmpty();
  }

  @Test
  void hydrationMakesItAControl() {
    screen = hydrate(renderToString(page), page);
    assertThat(data("form")).isEqualTo("a=1");
    assertThat(at("x-all")).isInvalid().hasText("false <form> false 0");
  }
}
