// The WAI-ARIA combobox pattern. The focus stays in the field, and aria-activedescendant tells a
// screen reader which option the arrow keys are on.

static final List<String> FISH = List.of(
    "Barbel", "Bream", "Carp", "Chub", "Dace", "Eel", "Grayling", "Perch", "Pike", "Roach",
    "Rudd", "Salmon", "Tench", "Trout", "Zander");

static final int NONE = -1;

static List<String> matching(String text) {
  String wanted = text.strip().toLowerCase(Locale.ROOT);
  return FISH.stream().filter(fish -> fish.toLowerCase(Locale.ROOT).contains(wanted)).toList();
}

static final String CSS = """
    .caption { display: flex; justify-content: space-between; width: 16rem }
    label { font-weight: 600 }
    .field { position: relative; width: 16rem }
    input { width: 100% }
    ul {
      position: absolute; inset: 100% 0 auto; max-height: 13rem; overflow: auto;
      margin: 2px 0; padding: 4px; list-style: none; background: light-dark(#fff, #1d2a2e);
      border: 1px solid var(--line); border-radius: 0.5rem; box-shadow: 0 6px 20px #0003;
    }
    li { padding: 0.3rem 0.5rem; border-radius: 0.3rem; cursor: pointer }
    li:hover { background: var(--line) }
    li[aria-selected=true] { background: var(--accent); color: Canvas; outline: 1px solid #0000 }
    output { opacity: 0.75 }
    """;

static final Component AUTOCOMPLETE = Component.named("fish-picker").styles(CSS).render(() -> {
  String id = useId();
  State<String> text = useState("");
  State<Boolean> open = useState(false);
  State<Integer> active = useState(NONE);
  List<String> found = matching(text.get());
  boolean expanded = open.get() && !found.isEmpty();

  Supplier<Element> activeOption = useElement("[aria-selected=true]");
  useEffect(deps(active), () -> {
    if (active.get() != NONE) {
      activeOption.get().scrollIntoView();
    }
  });

  Runnable close = () -> {
    open.set(false);
    active.set(NONE);
  };
  Consumer<String> choose = fish -> {
    text.set(fish);
    close.run();
  };
  IntConsumer openAt = index -> {
    open.set(true);
    active.set(found.isEmpty() ? NONE : Math.floorMod(index, found.size()));
  };

  Handler<Object> onKey = event -> {
    switch (event.key()) {
      case "ArrowDown" -> {
        event.preventDefault();
        if (event.altKey()) {
          open.set(true);
        } else {
          openAt.accept(active.get() + 1);
        }
      }
      case "ArrowUp" -> {
        event.preventDefault();
        if (event.altKey()) {
          close.run();
        } else {
          openAt.accept(Math.max(active.get(), 0) - 1);
        }
      }
      case "Enter", "Tab" ->
          choose.accept(active.get() == NONE ? text.get() : found.get(active.get()));
      case "Escape" -> choose.accept(open.get() ? text.get() : "");
      case "ArrowLeft", "ArrowRight", "Home", "End" -> active.set(NONE);
      default -> {}
    }
  };

  return div(
      div(
          label("Fish").id(id + "-label").attr("for", id),
          output(open.get() ? found.size() + " found" : ""))
          .className("caption"),
      div(
          input().id(id).placeholder("Type, or press ↓").value(text.get())
              .attr("role", "combobox")
              .attr("autocomplete", "off")
              .attr("aria-autocomplete", "list")
              .attr("aria-controls", id + "-list")
              .attr("aria-expanded", String.valueOf(expanded))
              .attr("aria-activedescendant",
                  active.get() == NONE ? null : id + "-" + found.get(active.get()))
              .onInput(event -> {
                text.set(event.value());
                open.set(true);
                active.set(NONE);
              })
              .onKeyDown(onKey)
              .onClick(event -> open.set(true))
              .onBlur(event -> close.run()),
          ul(each(found, fish -> li(fish).key(fish).id(id + "-" + fish)
                  .attr("role", "option")
                  .attr("aria-selected", String.valueOf(found.indexOf(fish) == active.get()))
                  .onClick(event -> choose.accept(fish))))
              .id(id + "-list")
              .attr("role", "listbox")
              .attr("aria-labelledby", id + "-label")
              .attr("hidden", !expanded)
              .attr("tabindex", -1)
              // A press on the list must not take the focus from the field.
              .on("mousedown", Event::preventDefault))
          .className("field"));
});
