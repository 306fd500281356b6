package docs.examples;

import static dev.hookline.Hooks.*;
import static dev.hookline.element.ElementHooks.useListener;
import static dev.hookline.html.Html.*;

import dev.hookline.Ref;
import dev.hookline.State;
import dev.hookline.element.Component;
import dev.hookline.element.Target;
import dev.hookline.html.Element;
import dev.hookline.html.EventType;

class Menus {
  static final Component MENU =
      Component.hostless("Menu")
          .render(
              () -> {
                State<Boolean> open = useState(false);
                Ref<Element> menu = useRef();
                useListener(
                    Target.DOCUMENT,
                    EventType.named("pointerdown"),
                    event -> {
                      if (!event.composedPath().contains(menu.get())) {
                        open.set(false);
                      }
                    });
                return div(
                        button("Actions").onClick(event -> open.set(!open.get())),
                        open.get() ? ul(li("Rename"), li("Delete")) : null)
                    .ref(menu);
              });
}
