// Three pages, chosen by the address. Try Back and Forward above the preview, or type /fish/pike.

record Fish(String id, String name, String about) {}

record Page(String title, Node content) {}

static final List<Fish> FISH = List.of(
    new Fish("perch", "Perch", "Striped and bold. It hunts in shoals near bridges."),
    new Fish("pike", "Pike", "It lies still in the reeds, and strikes from the side."),
    new Fish("tench", "Tench", "Olive green. It feeds on the bottom at dawn."));

static Page pageAt(Location here) {
  if (here.match("/").isPresent()) {
    return new Page("River guide", p("Who lives in the river, and where to look for them."));
  }
  if (here.match("/fish").isPresent()) {
    Node links = each(FISH, fish -> li(a(fish.name()).href("/fish/" + fish.id())).key(fish.id()));
    return new Page("All fish", ul(links));
  }
  return here.match("/fish/:id")
      .flatMap(route -> FISH.stream().filter(fish -> fish.id().equals(route.get("id"))).findAny())
      .map(fish -> new Page(fish.name(), p(fish.about())))
      .orElse(new Page("Not found", p("There is nothing at " + here.path() + ".")));
}

static Node navLink(Location here, String name, String path) {
  return a(name).href(path).attr("aria-current", here.match(path).isPresent() ? "page" : null);
}

/** No page loads, so moving the focus to the heading is what tells a screen reader of the change. */
static Ref<Element> useFocusAfterNavigation(String path) {
  Ref<Element> heading = useRef();
  Ref<String> shown = useRef(path);
  useEffect(deps(path), () -> {
    if (!path.equals(shown.get())) {
      shown.set(path);
      heading.get().focus();
    }
  });
  return heading;
}

static final String CSS = """
    a { color: var(--accent) }
    nav { display: flex; gap: 1.25rem; border-bottom: 1px solid var(--line) }
    nav a { padding: 0.4rem 0; color: inherit; text-decoration: none }
    nav a[aria-current] { color: var(--accent); font-weight: 600; border-bottom: 2px solid }
    h1 { width: fit-content; margin-top: 1rem; font-size: 1.5rem }
    """;

static final Component GUIDE = Component.named("river-guide").styles(CSS).render(() -> {
  Location here = useLocation();
  Ref<Element> heading = useFocusAfterNavigation(here.path());
  Page page = pageAt(here);
  return div(
      nav(navLink(here, "Home", "/"), navLink(here, "Fish", "/fish")).attr("aria-label", "Guide"),
      main(h1(page.title()).ref(heading).attr("tabindex", -1), page.content()))
      // One listener turns a click on any link inside into a change of address.
      .onClick(here::follow);
});
