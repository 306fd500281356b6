// Short queries are the slowest here, yet a late answer never replaces a newer one.
// The timeline shows which promise is pending.

static final List<String> FISH =
    List.of("Bream", "Carp", "Chub", "Perch", "Pike", "Roach", "Salmon", "Tench", "Trout");

static CompletableFuture<List<String>> lookUp(String query, ScheduledExecutorService scheduler) {
  var answer = new CompletableFuture<List<String>>();
  var found = FISH.stream().filter(fish -> fish.toLowerCase().contains(query.toLowerCase()));
  long millis = 1200 / (query.length() + 1);
  scheduler.schedule(() -> answer.complete(found.toList()), millis, TimeUnit.MILLISECONDS);
  return answer;
}

static final Component SEARCH = Component.named("fish-search").render(() -> {
  State<String> query = useState("");
  ScheduledExecutorService scheduler = useScheduler();
  Promise<List<String>> found = useFuture(deps(query), abort -> lookUp(query.get(), scheduler));
  List<String> shown = found.orElse(List.of());
  return div(
      label(text("Find a fish"),
          input().type("search").value(query.get()).onInput(event -> query.set(event.value()))),
      p(output(found instanceof Promise.Pending ? "Searching" : shown.size() + " found")),
      ul(each(shown, fish -> li(fish).key(fish))));
});
