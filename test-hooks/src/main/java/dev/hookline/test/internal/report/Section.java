package dev.hookline.test.internal.report;

import static dev.hookline.test.internal.report.Markup.escape;
import static java.util.stream.Collectors.joining;

import dev.hookline.test.internal.report.PageSource.Step;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The part of a report that shows one harness. */
final class Section {
  private static final int LONGEST_LINE = 300;
  private static final int LONGEST_TEXT = 100_000;
  private static final int MOST_NOTES = 12;

  private static final String VIEW =
      """
      <div class="view">
      <div class="panel page">
      <div class="bar"><span class="url">%s</span><span class="size">%s × %s%s</span>\
      <button type="button" class="zoom" aria-pressed="false">Actual size</button></div>
      <div class="stage"><div class="paper"><iframe title="The captured page" \
      sandbox="allow-same-origin" width="%2$s" height="%3$s" class="%s" data-sheets="%s" \
      srcdoc="%s"></iframe></div></div>
      <p class="focus">%s</p>
      </div>
      <div class="panel tree"><h3>Accessibility tree</h3><pre tabindex="0">%s</pre></div>
      </div>
      """;

  private static final String STEPS =
      """
      <nav class="panel steps" aria-label="Steps of %s">
      <div class="bar"><h3>Steps</h3>%s</div>
      <ol>%s<li><button type="button" aria-current="step"><b>■</b><span>%s</span></button></li></ol>
      %s</nav>
      """;

  private static final String ARROWS =
      """
      <button type="button" data-move="-1" aria-label="Previous step">←</button>\
      <button type="button" data-move="1" aria-label="Next step">→</button>""";

  private final Exhibit exhibit;
  private final Budget budget;
  private final Mask mask;
  private final SheetTable sheets;
  private final Set<String> notes = new LinkedHashSet<>();
  private final Map<Long, String> descriptions = new HashMap<>();
  private final Map<Long, String> earlierViews = new HashMap<>();
  private String trace = "";
  private String lastView = "";

  Section(Exhibit exhibit, Budget budget, Mask mask, SheetTable sheets) {
    this.exhibit = exhibit;
    this.budget = budget;
    this.mask = mask;
    this.sheets = sheets;
    notes.addAll(exhibit.notes());
  }

  /** Takes room for the trace, the list of steps and the last page. */
  void addEssentials() {
    String lines = exhibit.trace().stream().map(mask::inLog).collect(joining("\n"));
    trace = fit(escape(Budget.end(lines, LONGEST_TEXT)), "The trace");
    for (Step step : exhibit.steps()) {
      descriptions.put(step.number(), fit(line(step.description()), "Some steps"));
    }
    if (!exhibit.steps().isEmpty() && exhibit.steps().get(0).number() > 1) {
      notes.add("The steps before number " + exhibit.steps().get(0).number() + ".");
    }
    if (exhibit.view() != null) {
      lastView = fit(view(exhibit.view()), "The page");
    }
  }

  /** Takes what room is left for the pages after the steps, the latest first. */
  void addEarlierViews() {
    List<Step> steps = exhibit.steps();
    if (steps.stream().allMatch(step -> step.view() == null)) {
      return;
    }
    for (int i = steps.size() - 1; i >= 0; i--) {
      Step step = steps.get(i);
      String view = step.view() == null ? "" : view(step.view());
      if (view.isEmpty() || !budget.take(view)) {
        notes.add("The pages up to step " + step.number() + ", to keep to " + Budget.LIMIT + ".");
        return;
      }
      earlierViews.put(step.number(), view);
    }
  }

  private String fit(String html, String what) {
    if (budget.take(html)) {
      return html;
    }
    notes.add(what + ", to keep to " + Budget.LIMIT + ".");
    return "";
  }

  private String view(PageView view) {
    InertPage page = view.page();
    notes.addAll(page.leftOut());
    List<Integer> numbers = page.sheets().stream().map(sheets::numberOf).toList();
    if (numbers.contains(SheetTable.LEFT_OUT)) {
      notes.add("Some style sheets, to keep to " + Budget.LIMIT + ".");
    }
    return VIEW.formatted(
        line(view.url()),
        view.width(),
        view.height(),
        view.dark() ? ", dark" : "",
        view.dark() ? "dark" : "light",
        numbers.stream().map(String::valueOf).collect(joining(" ")),
        escape(page.html(mask)),
        view.focus().isEmpty() ? "Nothing has the focus." : "<i></i>Focus: " + line(view.focus()),
        escape(Budget.start(mask.inText(view.tree()), LONGEST_TEXT)));
  }

  private String line(String text) {
    return escape(Budget.start(mask.inText(text), LONGEST_LINE));
  }

  /**
   * The whole section.
   *
   * @param end what the last entry among the steps is called
   */
  String html(int number, int of, String end) {
    String title = (of == 1 ? "" : number + ". ") + (exhibit.isScreen() ? "Screen" : "Hook");
    return """
        <section class="%s">
        <h2>%s</h2>
        %s%s<div class="panel trace"><h3>Trace</h3><pre tabindex="0">%s</pre></div>
        %s</section>
        """
        .formatted(
            lastView.isEmpty() ? "plain" : "screen",
            title,
            exhibit.isScreen() ? steps(title, end) : "",
            lastView,
            trace,
            notes());
  }

  private String steps(String title, String end) {
    String items = exhibit.steps().stream().map(this::step).collect(joining());
    if (earlierViews.isEmpty()) {
      String hint = "Run with <code>-D" + ReportMode.PROPERTY + "=steps</code> to see each step.";
      return STEPS.formatted(title, "", items, end, items.isEmpty() ? "" : "<p>" + hint + "</p>");
    }
    return STEPS.formatted(
        title, ARROWS, items, end, "<p><kbd>←</kbd> <kbd>→</kbd> move between steps.</p>");
  }

  private String step(Step step) {
    String label =
        "<b>" + step.number() + "</b><span>" + descriptions.get(step.number()) + "</span>";
    String view = earlierViews.get(step.number());
    return view == null
        ? "<li><div>" + label + "</div></li>\n"
        : "<li><button type=\"button\">"
            + label
            + "</button><template>"
            + view
            + "</template></li>\n";
  }

  private String notes() {
    if (notes.isEmpty()) {
      return "";
    }
    String items =
        notes.stream()
            .limit(MOST_NOTES)
            .map(note -> "<li>" + line(note) + "</li>")
            .collect(joining());
    String more =
        notes.size() > MOST_NOTES ? "<li>And " + (notes.size() - MOST_NOTES) + " more.</li>" : "";
    return "<div class=\"panel notes\"><h3>Left out</h3><ul>" + items + more + "</ul></div>\n";
  }
}
