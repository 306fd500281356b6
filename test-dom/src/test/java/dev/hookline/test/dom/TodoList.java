package dev.hookline.test.dom;

import static dev.hookline.Hooks.*;
import static dev.hookline.html.Html.*;

import dev.hookline.State;
import dev.hookline.element.Component;
import dev.hookline.html.Node;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The component of the design's sample: a form that starts with ten items. */
final class TodoList {
  static final Component TODOS = Component.named("todo-list").shadow().render(TodoList::render);

  private TodoList() {}

  private static Node render() {
    State<List<String>> items =
        useLazyState(() -> IntStream.range(0, 10).mapToObj(i -> "item " + i).toList());
    State<String> draft = useState("");
    return form(
            label(text("New todo"), input().value(draft.get()).onInput(e -> draft.set(e.value()))),
            button("Add"),
            ul(each(items.get(), item -> row(item, items))))
        .onSubmit(
            event -> {
              event.preventDefault();
              items.update(old -> Stream.concat(old.stream(), Stream.of(draft.get())).toList());
              draft.set("");
            });
  }

  private static Node row(String item, State<List<String>> items) {
    Runnable remove =
        () -> items.update(old -> old.stream().filter(it -> !it.equals(item)).toList());
    return li(text(item), button("Remove " + item).type("button").onClick(event -> remove.run()))
        .key(item);
  }
}
