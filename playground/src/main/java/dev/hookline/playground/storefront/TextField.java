package dev.hookline.playground.storefront;

import static dev.hookline.Hooks.useRef;
import static dev.hookline.Hooks.useState;
import static dev.hookline.element.ElementHooks.useProp;
import static dev.hookline.element.FormHooks.delegateValidity;
import static dev.hookline.element.FormHooks.useFormDisabled;
import static dev.hookline.element.FormHooks.useFormProps;
import static dev.hookline.element.FormHooks.useFormValidity;
import static dev.hookline.html.Html.host;
import static dev.hookline.html.Html.input;
import static dev.hookline.html.Html.label;
import static dev.hookline.html.Html.p;
import static dev.hookline.html.Html.span;

import dev.hookline.Ref;
import dev.hookline.State;
import dev.hookline.element.Component;
import dev.hookline.element.Prop;
import dev.hookline.html.Element;
import dev.hookline.html.Node;
import dev.hookline.html.Validity;
import org.jspecify.annotations.Nullable;

/** A required line of text, as a form control that explains its own faults. */
final class TextField {
  static final Prop<String> LABEL = Prop.ofString("label").required();
  static final Prop<String> TYPE = Prop.ofString("type").orElse("text");

  private static final Prop<String> VALUE = Prop.ofString("value");

  static final Component TEXT_FIELD =
      Component.named("text-field")
          .props(LABEL, TYPE, VALUE)
          .delegatesFocus()
          .styles(Styles.BASE)
          .render(TextField::render);

  private TextField() {}

  private static Node render() {
    State<String> value = useFormProps(VALUE);
    Ref<@Nullable Element> control = useRef();
    Validity validity = useFormValidity(() -> check(value.get(), control));
    State<Boolean> refused = useState(false);
    boolean explain = refused.get() && !validity.isValid();

    Node field =
        input()
            .ref(control)
            .type(useProp(TYPE).get())
            .attr("required", true)
            .attr("aria-invalid", explain)
            .attr("aria-describedby", "fault")
            .disabled(useFormDisabled())
            .className("field w-full")
            .value(value.get())
            .onInput(event -> value.set(event.value()));
    return host(
            label(span(useProp(LABEL).get()).className("mb-1 block text-sm font-medium"), field),
            p(explain ? validity.message() : "")
                .id("fault")
                .className("mt-1 text-sm text-$color-danger empty:mt-0"))
        .on("invalid", event -> refused.set(true));
  }

  /** The input's own rules, except that spaces alone do not fill it. */
  private static Validity check(String value, Ref<@Nullable Element> control) {
    return value.isBlank()
        ? Validity.invalid(Validity.Flag.VALUE_MISSING, "Please fill out this field.")
        : delegateValidity(control);
  }
}
