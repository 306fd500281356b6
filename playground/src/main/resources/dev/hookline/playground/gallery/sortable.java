// The WAI-ARIA pattern for a listbox that can be rearranged. Dragging is one of three ways to move
// an item, since not everyone can drag. The others are Alt with an arrow key, and two buttons.

static final List<String> STEPS = List.of("Cast", "Bait the hook", "Strike", "Wait", "Land it");

static List<String> moved(List<String> items, String item, int to) {
  var result = new ArrayList<>(items);
  result.remove(item);
  result.add(to, item);
  return List.copyOf(result);
}

static final String CSS = """
    ul { max-width: 20rem; margin: 0; padding: 0; list-style: none; border-radius: 0.5rem }
    li {
      margin-block: 6px; padding: 0.45rem 0.75rem; cursor: grab; user-select: none;
      border: 1px solid var(--line); border-radius: 0.5rem; background: light-dark(#f6fafa, #1d2a2e);
    }
    li::before { content: "≡" / ""; margin-right: 0.75rem; opacity: 0.6 }
    li[aria-selected=true] { border-color: var(--accent); font-weight: 600 }
    .dragged { opacity: 0.4 }
    .before { box-shadow: 0 -4px 0 var(--accent) }
    .after { box-shadow: 0 4px 0 var(--accent) }
    [aria-disabled=true] { opacity: 0.5; cursor: default }
    """;

static final Component SORTABLE = Component.named("step-sorter").styles(CSS).render(() -> {
  String id = useId();
  State<List<String>> order = useState(STEPS);
  State<String> selected = useState(STEPS.get(0));
  State<Boolean> dragging = useState(false);
  State<Integer> over = useState(-1);
  State<String> news = useState("");
  List<String> steps = order.get();
  int at = steps.indexOf(selected.get());
  int last = steps.size() - 1;

  IntConsumer select = index -> selected.set(steps.get(Math.max(0, Math.min(index, last))));
  IntConsumer moveTo = index -> {
    if (index >= 0 && index <= last && index != at) {
      order.set(moved(steps, selected.get(), index));
      news.set("%s is now %d of %d".formatted(selected.get(), index + 1, steps.size()));
    }
  };

  Handler<Object> onKey = event -> {
    IntConsumer go = event.altKey() ? moveTo : select;
    switch (event.key()) {
      case "ArrowUp" -> go.accept(at - 1);
      case "ArrowDown" -> go.accept(at + 1);
      case "Home" -> select.accept(0);
      case "End" -> select.accept(last);
      default -> {
        return;
      }
    }
    event.preventDefault();
  };

  Function<String, Node> row = step -> {
    int index = steps.indexOf(step);
    String look = index == at ? "dragged" : index < at ? "before" : "after";
    return li(step).key(step).id(id + "-" + STEPS.indexOf(step))
        .className(dragging.get() && (index == at || index == over.get()) ? look : null)
        .attr("role", "option")
        .attr("aria-selected", String.valueOf(index == at))
        .attr("draggable", "true")
        .onClick(event -> selected.set(step))
        .onDragStart(event -> {
          selected.set(step);
          dragging.set(true);
        })
        .onDragOver(event -> {
          // Preventing this event allows a drop, so a drag from elsewhere is refused.
          if (dragging.get()) {
            event.preventDefault();
            over.set(index);
          }
        })
        .onDragLeave(event -> over.set(-1))
        .onDrop(event -> moveTo.accept(index))
        .onDragEnd(event -> {
          dragging.set(false);
          over.set(-1);
        });
  };

  return div(
      h2("Steps").id(id + "-title"),
      p("Drag a step, or hold Alt and press ↑ or ↓.").id(id + "-help"),
      ul(each(steps, row::apply))
          .attr("role", "listbox")
          .attr("tabindex", 0)
          .attr("aria-labelledby", id + "-title")
          .attr("aria-describedby", id + "-help")
          .attr("aria-activedescendant", id + "-" + STEPS.indexOf(selected.get()))
          .onKeyDown(onKey),
      p(
          // Unlike a disabled button, one with aria-disabled keeps the focus.
          button("Move up")
              .attr("aria-keyshortcuts", "Alt+ArrowUp")
              .attr("aria-disabled", String.valueOf(at == 0))
              .onClick(event -> moveTo.accept(at - 1)),
          button("Move down")
              .attr("aria-keyshortcuts", "Alt+ArrowDown")
              .attr("aria-disabled", String.valueOf(at == last))
              .onClick(event -> moveTo.accept(at + 1))),
      p(output(news.get())));
});
