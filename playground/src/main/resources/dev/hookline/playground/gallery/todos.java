// Add a few items and then edit this code: records carry over by their shape.

record Todo(int id, String title, boolean done) {}

record Todos(List<Todo> all, Consumer<String> add, IntConsumer toggle, IntConsumer remove) {}

static Todos useTodos() {
  State<List<Todo>> todos = useState(List.of());
  return new Todos(
      todos.get(),
      title -> todos.update(all -> {
        int id = all.stream().mapToInt(Todo::id).max().orElse(0) + 1;
        return Stream.concat(all.stream(), Stream.of(new Todo(id, title, false))).toList();
      }),
      id -> todos.update(all -> all.stream()
          .map(todo -> todo.id() == id ? new Todo(id, todo.title(), !todo.done()) : todo)
          .toList()),
      id -> todos.update(all -> all.stream().filter(todo -> todo.id() != id).toList()));
}

static Node row(Todo todo, Todos todos) {
  return li(
      label(
          input().type("checkbox").checked(todo.done())
              .onChange(event -> todos.toggle().accept(todo.id())),
          span(todo.title())),
      button("×").attr("aria-label", "Remove " + todo.title())
          .onClick(event -> todos.remove().accept(todo.id())))
      .key(todo.id());
}

static final String CSS = """
    ul { padding: 0 }
    li { display: flex; justify-content: space-between; align-items: center }
    :checked + span { text-decoration: line-through; opacity: 0.6 }
    """;

static final Component TODO_LIST = Component.named("todo-list").styles(CSS).render(() -> {
  Todos todos = useTodos();
  State<String> draft = useState("");
  long left = todos.all().stream().filter(todo -> !todo.done()).count();
  return div(
      form(
          input().attr("aria-label", "New todo").placeholder("What needs doing?")
              .value(draft.get()).onInput(event -> draft.set(event.value())),
          button("Add"))
          .onSubmit(event -> {
            event.preventDefault();
            if (!draft.get().isBlank()) {
              todos.add().accept(draft.get().strip());
            }
            draft.set("");
          }),
      ul(each(todos.all(), todo -> row(todo, todos))),
      p(left + " of " + todos.all().size() + " left"));
});
