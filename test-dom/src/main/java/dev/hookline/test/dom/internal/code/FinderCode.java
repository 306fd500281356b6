package dev.hookline.test.dom.internal.code;

import dev.hookline.test.dom.internal.a11y.AccessibleNames;
import dev.hookline.test.dom.internal.a11y.Roles;
import dev.hookline.test.dom.internal.page.Page;
import dev.hookline.test.dom.internal.query.CssQuery;
import dev.hookline.test.dom.internal.query.Descriptions;
import dev.hookline.test.dom.internal.query.ElementQuery;
import dev.hookline.test.dom.internal.query.PageSearch;
import dev.hookline.test.dom.internal.query.RoleQuery;
import dev.hookline.test.dom.internal.query.TextMatch;
import dev.hookline.test.dom.internal.query.TextQuery;
import dev.hookline.test.dom.internal.query.TextSource;
import dev.hookline.test.dom.internal.tree.TreeElement;
import dev.hookline.test.internal.code.Language;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes the code that finds an element, having tried it on the page as it is now. */
public record FinderCode(Page page, Language language) {
  private static final Pattern PLAIN_TAG = Pattern.compile("[a-z][a-z0-9-]*");

  /**
   * A finder as source code, with the search that this code makes.
   *
   * @param text the text, name or selector that it looks for; empty for a role alone
   */
  public record Written(String source, String text, PageSearch search) {}

  /**
   * An expression for the element: by a finder that matches it alone, or else by its place.
   *
   * @param lacksContainer whether a test's page will have a {@code <div>} around what this page has
   *     straight in its body
   */
  public String expression(TreeElement element, boolean lacksContainer) {
    String ambiguous = null;
    for (Written finder : candidates(element)) {
      List<TreeElement> matches = finder.search.matches();
      int index = matches.indexOf(element);
      if (index >= 0 && matches.size() == 1) {
        return pick(finder.source, 0, 1);
      }
      if (index >= 0 && ambiguous == null) {
        ambiguous = pick(finder.source, index, matches.size());
      }
    }
    return ambiguous == null ? byTag(element, lacksContainer) : ambiguous;
  }

  /** The finders worth trying, the best first. A button is known by its text, not by a label. */
  public List<Written> candidates(TreeElement element) {
    boolean isLabelled = element.isAnyControl() && !element.is("button") && !element.is("option");
    String role = Roles.of(element);
    String name = TextMatch.normalise(AccessibleNames.exposed(element));
    return Stream.<@Nullable Written>of(
            isLabelled ? by(TextSource.LABEL, element) : null,
            name.isEmpty() ? null : byRole(role, name),
            byRole(role, ""),
            by(TextSource.PLACEHOLDER, element),
            by(TextSource.TEXT, element),
            by(TextSource.TEST_ID, element))
        .<Written>flatMap(Stream::ofNullable)
        .toList();
  }

  /** The finder for a text of this kind, whose white space is as finders see it. */
  public Written by(TextSource source, String text) {
    return written(
        functionOf(source) + "(" + language.literal(text) + ")",
        text,
        new TextQuery(source, TextMatch.of(text)));
  }

  /** The finder for a role and, unless it is empty, a name. Null if the role says nothing. */
  public @Nullable Written byRole(String role, String name) {
    if (!hasConstant(role)) {
      return null;
    }
    if (name.isEmpty()) {
      return written("byRole(" + constantOf(role) + ")", "", new RoleQuery(role, null, List.of()));
    }
    String pattern = language == Language.JAVA ? "byRole(%s).named(%s)" : "byRole(%s, name = %s)";
    return written(
        pattern.formatted(constantOf(role), language.literal(name)),
        name,
        new RoleQuery(role, TextMatch.of(name), List.of()));
  }

  /** The finder for a selector, which also matches what is hidden. */
  public Written byCss(String selector) {
    return new Written(
        "byCss(" + language.literal(selector) + ")",
        selector,
        new PageSearch(new CssQuery(selector), true, page, null));
  }

  /** Null if the element has no text of this kind. */
  public @Nullable Written by(TextSource source, TreeElement element) {
    for (String raw : source.textsOf(element)) {
      String text = TextMatch.normalise(raw);
      if (!text.isEmpty()) {
        return by(source, text);
      }
    }
    return null;
  }

  private String byTag(TreeElement element, boolean lacksContainer) {
    String tag = PLAIN_TAG.matcher(element.tag()).matches() ? element.tag() : "*";
    Written finder = byCss(tag);
    List<TreeElement> matches = finder.search.matches();
    int container = lacksContainer && (tag.equals("div") || tag.equals("*")) ? 1 : 0;
    int index = matches.indexOf(element);
    return pick(
        finder.source,
        index > matches.indexOf(page.body()) ? index + container : index,
        matches.size() + container);
  }

  private String pick(String finder, int index, int count) {
    return count == 1
        ? "screen.get(" + finder + ")"
        : "screen.getAll(" + finder + ")" + language.index(index);
  }

  private Written written(String source, String text, ElementQuery query) {
    return new Written(source, text, new PageSearch(query, false, page, null));
  }

  /** The roles with a hyphen, such as {@code doc-toc}, are not in the public enum. */
  private static boolean hasConstant(String role) {
    return Descriptions.isTelling(role) && !role.contains("-");
  }

  private static String constantOf(String role) {
    return "Role." + role.toUpperCase(Locale.ROOT);
  }

  private static String functionOf(TextSource source) {
    return switch (source) {
      case TEXT -> "byText";
      case LABEL -> "byLabel";
      case PLACEHOLDER -> "byPlaceholder";
      case DISPLAY_VALUE -> "byDisplayValue";
      case ALT_TEXT -> "byAltText";
      case TITLE -> "byTitle";
      case TEST_ID -> "byTestId";
    };
  }
}
