package dev.hookline.playground.examples;

import static dev.hookline.Hooks.useState;
import static dev.hookline.html.Html.button;
import static dev.hookline.html.Html.div;
import static dev.hookline.html.Html.each;
import static dev.hookline.html.Html.form;
import static dev.hookline.html.Html.input;
import static dev.hookline.html.Html.label;
import static dev.hookline.html.Html.li;
import static dev.hookline.html.Html.p;
import static dev.hookline.html.Html.span;
import static dev.hookline.html.Html.ul;

import dev.hookline.State;
import dev.hookline.element.Component;
import dev.hookline.html.Node;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/** A keyed list, fed by a controlled input. */
public final class Todos {
  public static final Component TODOS = Component.named("todo-list").render(Todos::render);

  private record Todo(UUID id, String title, boolean done) {
    Todo toggledIf(UUID chosen) {
      return id.equals(chosen) ? new Todo(id, title, !done) : this;
    }
  }

  private Todos() {}

  private static Node render() {
    State<List<Todo>> todos = useState(List.of());
    State<String> draft = useState("");
    long left = todos.get().stream().filter(todo -> !todo.done()).count();
    return div(
            form(
                    input()
                        .attr("aria-label", "New todo")
                        .placeholder("What needs doing?")
                        .value(draft.get())
                        .onInput(event -> draft.set(event.value())),
                    button("Add").className("primary"))
                .onSubmit(
                    event -> {
                      event.preventDefault();
                      add(draft.get().strip(), todos);
                      draft.set("");
                    }),
            ul(each(todos.get(), todo -> row(todo, todos))),
            p(todos.get().isEmpty() ? "Nothing yet" : left + " of " + todos.get().size() + " left"))
        .className("todos");
  }

  private static Node row(Todo todo, State<List<Todo>> todos) {
    return li(
            label(
                input()
                    .type("checkbox")
                    .checked(todo.done())
                    .onChange(event -> toggle(todo.id(), todos)),
                span(todo.title())),
            button("×")
                .attr("aria-label", "Remove " + todo.title())
                .onClick(event -> remove(todo.id(), todos)))
        .key(todo.id());
  }

  private static void add(String title, State<List<Todo>> todos) {
    if (!title.isEmpty()) {
      Todo todo = new Todo(UUID.randomUUID(), title, false);
      todos.update(all -> Stream.concat(all.stream(), Stream.of(todo)).toList());
    }
  }

  private static void toggle(UUID id, State<List<Todo>> todos) {
    todos.update(all -> all.stream().map(todo -> todo.toggledIf(id)).toList());
  }

  private static void remove(UUID id, State<List<Todo>> todos) {
    todos.update(all -> all.stream().filter(todo -> !todo.id().equals(id)).toList());
  }
}
