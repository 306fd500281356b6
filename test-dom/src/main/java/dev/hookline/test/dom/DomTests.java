package dev.hookline.test.dom;

import dev.hookline.element.Component;
import dev.hookline.html.Node;
import dev.hookline.test.HookTests;
import dev.hookline.test.Setup;
import dev.hookline.test.dom.internal.load.HtmlLoader;
import dev.hookline.test.dom.internal.load.RequestedSheets;
import dev.hookline.test.dom.internal.load.TextFiles;
import dev.hookline.test.dom.internal.query.CssQuery;
import dev.hookline.test.dom.internal.query.RoleQuery;
import dev.hookline.test.dom.internal.query.TextMatch;
import dev.hookline.test.dom.internal.query.TextQuery;
import dev.hookline.test.dom.internal.query.TextSource;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * Mounts components and makes finders. Finders see through shadow roots and skip what is hidden. A
 * string must equal the whole text, in which a run of white space counts as one space.
 */
public final class DomTests {
  private DomTests() {}

  /**
   * Shows a node or a component on a new page, and returns once its effects have run. Close the
   * screen to unmount it.
   *
   * <pre>{@code
   * try (Screen screen = render(COUNTER)) {
   *   screen.get(byRole(Role.BUTTON)).click();
   *   assertThat(screen).hasText("Count: 1");
   * }
   * }</pre>
   *
   * <p>What the first render or its effects throw is thrown here, unless an error boundary catches
   * it.
   *
   * @param components those that markup in the node names by their tags
   * @throws IllegalStateException if a component breaks a rule of hooks, or never stops rendering
   * @see #render(Setup, Node, Component...)
   * @see #renderHtml(String)
   */
  public static Screen render(Node node, Component... components) {
    return render(HookTests.setup(), node, components);
  }

  /** As {@link #render(Node, Component...)}, with context values, strict mode and so on. */
  public static Screen render(Setup setup, Node node, Component... components) {
    return new Screen(setup, session -> session.render(node, components));
  }

  /**
   * Loads what a server rendered for {@code node}, and has the node adopt it. {@link
   * Screen#mismatches} tells what had to be corrected.
   */
  public static Screen hydrate(String html, Node node, Component... components) {
    return hydrate(HookTests.setup(), html, node, components);
  }

  /**
   * As {@link #hydrate(String, Node, Component...)}, with context values, strict mode and so on.
   */
  public static Screen hydrate(Setup setup, String html, Node node, Component... components) {
    Objects.requireNonNull(html, "The HTML is null.");
    return new Screen(setup, session -> session.hydrate(html, node, components));
  }

  /**
   * Loads HTML from any source, such as a template engine, on a new page. No script runs, and links
   * and forms load nothing.
   *
   * <pre>{@code
   * try (Screen screen = renderHtml("<label>Name <input required></label>")) {
   *   assertThat(screen.get(byLabel("Name"))).isRequired();
   * }
   * }</pre>
   *
   * @param html a whole page or a fragment, which may have declarative shadow roots
   * @throws NullPointerException if the HTML is null
   * @see #visit(Site, String)
   */
  public static Screen renderHtml(String html) {
    return renderHtml(HookTests.setup(), html);
  }

  /** As {@link #renderHtml(String)}, with another timeout or clock. */
  public static Screen renderHtml(Setup setup, String html) {
    Objects.requireNonNull(html, "The HTML is null.");
    return new Screen(setup, session -> HtmlLoader.load(html, session.page()));
  }

  /** Loads a file, in the encoding that its byte-order mark or markup gives, or else in UTF-8. */
  public static Screen renderHtml(Path file) {
    return renderHtml(HookTests.setup(), file);
  }

  /** As {@link #renderHtml(Path)}, with {@linkplain Setup#loadingSheetsFrom its sheets}, say. */
  public static Screen renderHtml(Setup setup, Path file) {
    TextFiles.Text html = TextFiles.read(Objects.requireNonNull(file, "The path is null."));
    return new Screen(
        setup,
        session -> {
          RequestedSheets.locate(session.driver(), session.page(), html);
          HtmlLoader.load(html.content(), session.page());
        });
  }

  /**
   * Opens a page of a web app as a new visitor, with no cookies and no history. On this screen,
   * links and forms load further pages, as in a browser with scripts off.
   *
   * <pre>{@code
   * try (Screen screen = visit(site, "/owners/new")) {
   *   screen.get(byLabel("Last name")).type("Davis");
   *   screen.get(byRole(Role.BUTTON).named("Add owner")).click();
   *   assertEquals("/owners/11", screen.url().getPath());
   * }
   * }</pre>
   *
   * @param path with any query and fragment, which is resolved against {@link Site#url}
   * @throws java.io.UncheckedIOException if the site gives no response, or goes over a limit
   */
  public static Screen visit(Site site, String path) {
    return visit(HookTests.setup(), site, path);
  }

  /** As {@link #visit(Site, String)}, with another timeout or clock. */
  public static Screen visit(Setup setup, Site site, String path) {
    ConfiguredSite configured = ConfiguredSite.of(site);
    return new Screen(setup, session -> session.visit(configured, path));
  }

  /** Matches a text that has this part, for any finder or assertion that takes a predicate. */
  public static Predicate<String> containing(String part) {
    return TextMatch.containing(part);
  }

  /**
   * Finds elements by their ARIA role, as a screen reader would. An element has a role by its tag
   * or by its {@code role} attribute. Hidden elements are skipped.
   *
   * <pre>{@code
   * screen.get(byRole(Role.BUTTON).named("Save")).click();
   * assertThat(screen.get(byRole(Role.HEADING).level(1))).hasText("Saved");
   * }</pre>
   *
   * @return a finder that can be narrowed by name and state
   * @throws NullPointerException if the role is null
   * @see Searchable#get
   */
  public static RoleFinder byRole(Role role) {
    Objects.requireNonNull(role, "The role is null.");
    return new RoleFinder(new RoleQuery(role.toString(), null, List.of()), false);
  }

  /**
   * Finds elements by their own text, not counting that of their child elements. Hidden elements
   * are skipped.
   *
   * <pre>{@code
   * screen.get(byText("Saved"));
   * screen.get(byText(containing("3 items")));
   * }</pre>
   *
   * @param text the whole text, in which a run of white space counts as one space
   * @throws NullPointerException if the text is null
   * @see #containing
   */
  public static Finder byText(String text) {
    return by(TextSource.TEXT, TextMatch.of(text));
  }

  /** As {@link #byText(String)}, for a text in which the pattern is found. */
  public static Finder byText(Pattern pattern) {
    return by(TextSource.TEXT, TextMatch.of(pattern));
  }

  /** As {@link #byText(String)}, for a text that passes the test. */
  public static Finder byText(Predicate<String> test) {
    return by(TextSource.TEXT, TextMatch.of(test));
  }

  /**
   * Finds a form control, or another element, by its {@code <label>}, {@code aria-labelledby} or
   * {@code aria-label}. Hidden elements are skipped.
   *
   * <pre>{@code
   * screen.get(byLabel("Email")).type("ada@example.com");
   * }</pre>
   *
   * @param label the whole text, in which a run of white space counts as one space
   * @throws NullPointerException if the label is null
   * @see #containing
   */
  public static Finder byLabel(String label) {
    return by(TextSource.LABEL, TextMatch.of(label));
  }

  /** As {@link #byLabel(String)}, for a text in which the pattern is found. */
  public static Finder byLabel(Pattern pattern) {
    return by(TextSource.LABEL, TextMatch.of(pattern));
  }

  /** As {@link #byLabel(String)}, for a text that passes the test. */
  public static Finder byLabel(Predicate<String> test) {
    return by(TextSource.LABEL, TextMatch.of(test));
  }

  /** Finds elements by their {@code placeholder}. */
  public static Finder byPlaceholder(String placeholder) {
    return by(TextSource.PLACEHOLDER, TextMatch.of(placeholder));
  }

  /** As {@link #byPlaceholder(String)}, for a text in which the pattern is found. */
  public static Finder byPlaceholder(Pattern pattern) {
    return by(TextSource.PLACEHOLDER, TextMatch.of(pattern));
  }

  /** As {@link #byPlaceholder(String)}, for a text that passes the test. */
  public static Finder byPlaceholder(Predicate<String> test) {
    return by(TextSource.PLACEHOLDER, TextMatch.of(test));
  }

  /** Finds elements by what they show now: a field's value, or a selected option's text. */
  public static Finder byDisplayValue(String value) {
    return by(TextSource.DISPLAY_VALUE, TextMatch.of(value));
  }

  /** As {@link #byDisplayValue(String)}, for a text in which the pattern is found. */
  public static Finder byDisplayValue(Pattern pattern) {
    return by(TextSource.DISPLAY_VALUE, TextMatch.of(pattern));
  }

  /** As {@link #byDisplayValue(String)}, for a text that passes the test. */
  public static Finder byDisplayValue(Predicate<String> test) {
    return by(TextSource.DISPLAY_VALUE, TextMatch.of(test));
  }

  /** Finds elements by their {@code alt} text. */
  public static Finder byAltText(String alt) {
    return by(TextSource.ALT_TEXT, TextMatch.of(alt));
  }

  /** As {@link #byAltText(String)}, for a text in which the pattern is found. */
  public static Finder byAltText(Pattern pattern) {
    return by(TextSource.ALT_TEXT, TextMatch.of(pattern));
  }

  /** As {@link #byAltText(String)}, for a text that passes the test. */
  public static Finder byAltText(Predicate<String> test) {
    return by(TextSource.ALT_TEXT, TextMatch.of(test));
  }

  /** Finds elements by their {@code title}, or an SVG image's {@code <title>}. */
  public static Finder byTitle(String title) {
    return by(TextSource.TITLE, TextMatch.of(title));
  }

  /** As {@link #byTitle(String)}, for a text in which the pattern is found. */
  public static Finder byTitle(Pattern pattern) {
    return by(TextSource.TITLE, TextMatch.of(pattern));
  }

  /** As {@link #byTitle(String)}, for a text that passes the test. */
  public static Finder byTitle(Predicate<String> test) {
    return by(TextSource.TITLE, TextMatch.of(test));
  }

  /** Finds elements by their {@code data-testid}. */
  public static Finder byTestId(String id) {
    return by(TextSource.TEST_ID, TextMatch.of(id));
  }

  /** As {@link #byTestId(String)}, for a text in which the pattern is found. */
  public static Finder byTestId(Pattern pattern) {
    return by(TextSource.TEST_ID, TextMatch.of(pattern));
  }

  /** As {@link #byTestId(String)}, for a text that passes the test. */
  public static Finder byTestId(Predicate<String> test) {
    return by(TextSource.TEST_ID, TextMatch.of(test));
  }

  /**
   * Finds elements by a CSS selector, including hidden ones. The selector is tried on the page and
   * within each shadow root.
   *
   * <pre>{@code
   * List<PageElement> rows = screen.getAll(byCss("tbody > tr"));
   * }</pre>
   *
   * @throws IllegalArgumentException if the selector is malformed or not supported
   * @see #byRole
   */
  public static Finder byCss(String selector) {
    return new Finder(new CssQuery(selector), true);
  }

  private static Finder by(TextSource source, TextMatch match) {
    return new Finder(new TextQuery(source, match), false);
  }
}
