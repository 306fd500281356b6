// The child throws while it renders. The parent catches that, and can start it afresh.

static final Component LINE = Component.named("fishing-line").render(() -> {
  State<Integer> load = useState(0);
  if (load.get() > 2) {
    throw new IllegalStateException("The line snapped at " + load.get() + " kg.");
  }
  return div(
      p("The line holds " + load.get() + " kg."),
      button("Pull harder").onClick(event -> load.update(kg -> kg + 1)));
});

static final Component ROD = Component.named("fishing-rod").render(() -> {
  ErrorBoundary boundary = useErrorBoundary();
  if (boundary.error() == null) {
    return LINE;
  }
  return div(
      p(boundary.error().getMessage()).attr("role", "alert"),
      button("Tie a new one").onClick(event -> boundary.reset()));
});
