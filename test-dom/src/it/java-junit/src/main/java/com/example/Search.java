package com.example;

import static dev.hookline.Hooks.*;
import static dev.hookline.html.Html.*;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import dev.hookline.State;
import dev.hookline.element.Component;

final class Search {
  static final Component BOX =
      Component.named("search-box")
          .render(
              () -> {
                State<String> draft = useState("");
                String query = useDebounced(draft.get());
                return div(
                    label(
                        text("Search"),
                        input().value(draft.get()).onInput(event -> draft.set(event.value()))),
                    p(query.isEmpty() ? "Nothing yet" : "Results for " + query));
              });

  private Search() {}

  static String useDebounced(String text) {
    State<String> settled = useState(text);
    var scheduler = useScheduler();
    useEffect(
        deps(text),
        () -> {
          var timer = scheduler.schedule(() -> settled.set(text), 300, MILLISECONDS);
          onCleanup(() -> timer.cancel(false));
        });
    return settled.get();
  }
}
