package dev.hookline.playground.storefront;

import static dev.hookline.element.FormHooks.useFormDisabled;
import static dev.hookline.element.FormHooks.useFormProps;
import static dev.hookline.html.Html.each;
import static dev.hookline.html.Html.fieldset;
import static dev.hookline.html.Html.input;
import static dev.hookline.html.Html.label;
import static dev.hookline.html.Html.legend;
import static dev.hookline.html.Html.text;

import dev.hookline.State;
import dev.hookline.element.Component;
import dev.hookline.element.Prop;
import dev.hookline.html.EventType;
import dev.hookline.html.Node;
import java.util.List;

/** The ways of delivery, as one form control that submits the name of a {@link Delivery}. */
final class DeliveryChoice {
  static final EventType<Delivery> CHOOSE = EventType.named("choose");

  private static final Prop<Delivery> VALUE =
      Prop.of("value", Delivery::valueOf, Delivery::name).orElse(Delivery.STANDARD).fires(CHOOSE);

  static final Component DELIVERY_CHOICE =
      Component.named("delivery-choice")
          .props(VALUE)
          .shadow()
          .styles(Styles.BASE)
          .render(DeliveryChoice::render);

  private DeliveryChoice() {}

  private static Node render() {
    State<Delivery> chosen = useFormProps(VALUE);
    return fieldset(
            legend("Delivery").className("mb-1 text-sm font-medium"),
            each(List.of(Delivery.values()), delivery -> choice(delivery, chosen)))
        .attr("role", "radiogroup")
        .disabled(useFormDisabled())
        .className("flex flex-col gap-2");
  }

  private static Node choice(Delivery delivery, State<Delivery> chosen) {
    Money price = delivery.price();
    return label(
            input()
                .type("radio")
                .name("delivery")
                .className("mr-2 accent-$color-accent")
                .checked(delivery == chosen.get())
                .onChange(event -> chosen.set(delivery)),
            text(delivery.label() + ", " + (price.equals(Money.ZERO) ? "free" : price.formatted())))
        .key(delivery)
        .className("field flex cursor-pointer items-center");
  }
}
