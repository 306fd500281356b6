package com.example;

import static dev.hookline.Hooks.useState;
import static dev.hookline.html.Html.markup;

import dev.hookline.State;
import dev.hookline.element.Component;

final class Toggle {
  static final Component TOGGLE =
      Component.named("x-toggle")
          .shadow()
          .styles("button { color: red }")
          .render(
              () -> {
                State<Boolean> on = useState(false);
                Runnable flip = () -> on.update(was -> !was);
                return markup("<button onclick={}>{}</button>", flip, on.get() ? "On" : "Off");
              });

  private Toggle() {}
}
