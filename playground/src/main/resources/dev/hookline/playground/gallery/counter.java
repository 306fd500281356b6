// Count up, then change this code: the preview follows, and the count stays.

static final Prop<String> LABEL = Prop.ofString("label").orElse("Fish caught");
static final Prop<Integer> STEP = Prop.ofInt("step").orElse(1);
static final EventType<Integer> COUNTED = EventType.<Integer>named("counted").bubbles();

static final String CSS = """
    :host { display: block; text-align: center }
    output { display: block; font-size: 4.5rem; font-weight: 700; color: var(--accent) }
    """;

static final Component COUNTER =
    Component.named("click-counter").props(LABEL, STEP).styles(CSS).render(() -> {
      String label = useProp(LABEL).get();
      int step = useProp(STEP).get();
      State<Integer> count = useState(0);
      Emitter<Integer> counted = useEvent(COUNTED);

      useEffect(deps(count), () -> counted.emit(count.get()));

      return div(
          h2(label),
          output(count.get().toString()),
          button("Add " + step).onClick(event -> count.update(n -> n + step)),
          button("Clear").disabled(count.get() == 0).onClick(event -> count.set(0)));
    });
