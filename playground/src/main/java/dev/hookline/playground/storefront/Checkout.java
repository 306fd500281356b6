package dev.hookline.playground.storefront;

import static dev.hookline.Hooks.useState;
import static dev.hookline.element.ElementHooks.useEvent;
import static dev.hookline.element.ElementHooks.useProp;
import static dev.hookline.html.Html.button;
import static dev.hookline.html.Html.fieldset;
import static dev.hookline.html.Html.form;
import static dev.hookline.html.Html.p;
import static dev.hookline.playground.storefront.CartContext.useCart;
import static dev.hookline.playground.storefront.DeliveryChoice.DELIVERY_CHOICE;
import static dev.hookline.playground.storefront.TextField.TEXT_FIELD;

import dev.hookline.State;
import dev.hookline.element.Component;
import dev.hookline.element.Emitter;
import dev.hookline.element.Prop;
import dev.hookline.html.Event;
import dev.hookline.html.EventType;
import dev.hookline.html.Handler;
import dev.hookline.html.Node;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An ordinary form whose controls are components: it validates and reads them as native ones. */
final class Checkout {
  static final Prop<Boolean> BUSY = Prop.ofBoolean("busy");
  static final EventType<Order> ORDER = EventType.named("order");

  static final Component CHECKOUT =
      Component.named("shop-checkout")
          .props(BUSY)
          .shadow()
          .styles(Styles.BASE)
          .render(Checkout::render);

  private Checkout() {}

  private static Node render() {
    Cart cart = useCart().cart();
    Emitter<Order> order = useEvent(ORDER);
    State<Delivery> delivery = useState(Delivery.STANDARD);

    Handler<@Nullable Object> submit =
        event -> {
          event.preventDefault();
          order.emit(
              new Order(
                  cart,
                  field(event, "email"),
                  field(event, "address"),
                  Delivery.valueOf(field(event, "delivery"))));
        };

    Money total = cart.subtotal().plus(delivery.get().price());
    return form(fieldset(
                TEXT_FIELD
                    .name("email")
                    .with(TextField.LABEL, "Email")
                    .with(TextField.TYPE, "email"),
                TEXT_FIELD.name("address").with(TextField.LABEL, "Address"),
                DELIVERY_CHOICE
                    .name("delivery")
                    .on(DeliveryChoice.CHOOSE, event -> delivery.set(event.detail())),
                p("Total " + total.formatted()).className("text-right text-lg font-semibold"),
                button("Place order").className("button"))
            .disabled(useProp(BUSY).get())
            .className("min-w-0 flex flex-col gap-3 pt-4"))
        .attr("aria-label", "Checkout")
        .onSubmit(submit);
  }

  private static String field(Event<?> submit, String name) {
    return Objects.requireNonNull(submit.formData().get(name), name).strip();
  }
}
