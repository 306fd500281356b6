package usage.examples;

import static dev.hookline.Hooks.useRef;
import static dev.hookline.Hooks.useState;
import static dev.hookline.element.ElementHooks.useProp;
import static dev.hookline.element.FormHooks.delegateValidity;
import static dev.hookline.element.FormHooks.useFormDisabled;
import static dev.hookline.element.FormHooks.useFormProps;
import static dev.hookline.element.FormHooks.useFormReset;
import static dev.hookline.element.FormHooks.useFormValidity;
import static dev.hookline.html.Html.button;
import static dev.hookline.html.Html.form;
import static dev.hookline.html.Html.host;
import static dev.hookline.html.Html.input;
import static dev.hookline.html.Html.label;
import static dev.hookline.html.Html.p;
import static dev.hookline.html.Html.text;

import dev.hookline.Ref;
import dev.hookline.State;
import dev.hookline.element.Component;
import dev.hookline.element.Prop;
import dev.hookline.html.Element;
import dev.hookline.html.FormData;
import dev.hookline.html.Node;
import dev.hookline.html.Validity;
import java.util.function.Consumer;

/** A login form whose fields keep their inputs in shadow roots. */
final class LoginForm {
  private static final Prop<String> VALUE = Prop.ofString("value");
  private static final Prop<String> TYPE = Prop.ofString("type").orElse("text");

  private static final Component FIELD =
      Component.named("login-field").props(VALUE, TYPE).delegatesFocus().render(LoginForm::field);

  private LoginForm() {}

  static Node of(Consumer<FormData> logIn) {
    return form(
            label(text("Email"), FIELD.name("email").with(TYPE, "email")),
            label(text("Password"), FIELD.name("password").with(TYPE, "password")),
            button("Log in"),
            button("Clear").type("reset"))
        .onSubmit(
            event -> {
              event.preventDefault();
              logIn.accept(event.formData());
            });
  }

  private static Node field() {
    State<String> value = useFormProps(VALUE);
    Ref<Element> inner = useRef();
    Validity validity = useFormValidity(() -> delegateValidity(inner));
    State<Boolean> tried = useState(false);
    useFormReset(() -> tried.set(false));
    return host(
            input()
                .ref(inner)
                .type(useProp(TYPE).get())
                .attr("required", true)
                .disabled(useFormDisabled())
                .value(value.get())
                .onInput(event -> value.set(event.value())),
            tried.get() && !validity.isValid() ? p(validity.message()).attr("role", "alert") : null)
        .on("invalid", event -> tried.set(true));
  }
}
