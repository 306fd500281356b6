// A custom element with a shadow root. Its events appear in the console.

static final Prop<Integer> VALUE = Prop.ofInt("value").orElse(3).reflected();
static final Prop<Integer> MAX = Prop.ofInt("max").orElse(5);
static final Prop<Boolean> READONLY = Prop.ofBoolean("readonly");
static final EventType<Integer> RATE = EventType.<Integer>named("rate").bubbles().composed();

static final String CSS = """
    button { border: 0; background: none; font-size: 2.5rem; color: #d98a00; cursor: pointer }
    button:disabled { color: gray; cursor: default }
    """;

static final Component RATING =
    Component.named("star-rating").props(VALUE, MAX, READONLY).shadow().styles(CSS).render(() -> {
      State<Integer> value = useProp(VALUE);
      List<Integer> stars = IntStream.rangeClosed(1, useProp(MAX).get()).boxed().toList();
      boolean readonly = useProp(READONLY).get();
      Emitter<Integer> rate = useEvent(RATE);
      return div(each(stars, n ->
          button(n <= value.get() ? "★" : "☆").key(n).disabled(readonly)
              .attr("aria-label", n + " of " + stars.size())
              .attr("aria-pressed", n.equals(value.get()))
              .onClick(event -> {
                value.set(n);
                rate.emit(n);
              })));
    });
