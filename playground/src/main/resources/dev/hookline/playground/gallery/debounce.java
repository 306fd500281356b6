// Pause the clock, type, and then step to the next timer.

static <T> T useDebounced(T value, Duration wait) {
  State<T> settled = useState(value);
  ScheduledExecutorService scheduler = useScheduler();
  useEffect(deps(value, wait), () -> {
    Future<?> timer =
        scheduler.schedule(() -> settled.set(value), wait.toMillis(), TimeUnit.MILLISECONDS);
    onCleanup(() -> timer.cancel(false));
  });
  return settled.get();
}

static final Prop<Integer> WAIT = Prop.ofInt("wait").orElse(600);

static final Component ECHO = Component.named("slow-echo").props(WAIT).render(() -> {
  State<String> typed = useState("");
  String settled = useDebounced(typed.get(), Duration.ofMillis(useProp(WAIT).get()));
  return div(
      label(text("Say something"),
          input().value(typed.get()).onInput(event -> typed.set(event.value()))),
      p(text("Echo: "), strong(settled)));
});
