package dev.hookline.test.dom.internal.style.selector;

import static dev.hookline.test.dom.internal.style.selector.ElementCondition.CLASS;

import dev.hookline.internal.css.CssToken;
import dev.hookline.test.dom.internal.tree.FlatTree;
import dev.hookline.test.dom.internal.tree.TreeElement;
import java.text.Bidi;
import java.util.List;
import java.util.Locale;

/** What each pseudo-class means. */
final class PseudoClasses {
  static final ElementCondition ROOT =
      ElementCondition.of(CLASS, element -> element.isDocumentElement());

  private static final ElementCondition NEVER = ElementCondition.of(CLASS, element -> false);

  private static final MatchContext.Question<String> DIRECTION_OF_TEXT =
      new MatchContext.Question<>();

  private PseudoClasses() {}

  /** One without arguments. */
  static ElementCondition plain(String name) {
    PseudoState state = PseudoState.named(name);
    if (state != null) {
      return new ElementCondition(
          CLASS,
          (element, context) -> !context.isHost(element) && context.states().is(element, state));
    }
    return switch (name) {
      case "root", "scope" -> ROOT;
      case "host" -> host(ElementCondition.ANY, false);
      case "empty" -> ElementCondition.of(CLASS, TreeElement::isEmpty);
      case "first-child" ->
          ElementCondition.of(CLASS, element -> element.previousElement() == null);
      case "last-child" -> ElementCondition.of(CLASS, element -> element.nextElement() == null);
      case "first-of-type", "last-of-type" -> Positions.nth(name, "1", ElementCondition.ANY);
      case "only-child", "only-of-type" -> {
        List<ElementCondition> ends =
            List.of(plain(name.replace("only", "first")), plain(name.replace("only", "last")));
        yield new ElementCondition(CLASS, ElementCondition.allOf(ends).test());
      }
      case "link", "any-link" -> withAttribute("href", "a", "area");
      case "open" -> withAttribute("open", "details", "dialog");
      case "default" ->
          ElementCondition.of(CLASS, element -> element.has("checked") || element.has("selected"));
      case "defined" -> ElementCondition.of(CLASS, element -> true);
      case "autofill", "-webkit-autofill", "fullscreen", "visited" -> NEVER;
      default -> throw unknown(name);
    };
  }

  /** One whose arguments are words or strings. */
  static ElementCondition withText(String name, List<CssToken> arguments) {
    List<String> words =
        arguments.stream()
            .filter(token -> !token.isBlank() && !token.is(','))
            .map(token -> token.value().toLowerCase(Locale.ROOT))
            .toList();
    return switch (name) {
      case "dir" ->
          new ElementCondition(
              CLASS, (element, context) -> words.contains(direction(element, context)));
      case "lang" ->
          new ElementCondition(
              CLASS,
              (element, context) -> {
                String language = language(element) + "-";
                return words.stream().anyMatch(word -> language.startsWith(word + "-"));
              });
      case "state" -> NEVER;
      default -> throw unknown(name + "()");
    };
  }

  static ElementCondition not(ElementCondition inner) {
    return new ElementCondition(
        inner.specificity(),
        (element, context) -> !context.isHost(element) && !inner.matches(element, context));
  }

  /** {@code :host()}, or {@code :host-context()} if its ancestors count too. */
  static ElementCondition host(ElementCondition inner, boolean orAncestor) {
    return new ElementCondition(
        ElementCondition.add(CLASS, inner.specificity()),
        (element, context) -> {
          for (TreeElement above = context.isHost(element) ? element : null;
              above != null;
              above = orAncestor ? FlatTree.parent(above) : null) {
            if (inner.matches(above, MatchContext.withoutHost(context.states(), above.tree()))) {
              return true;
            }
          }
          return false;
        });
  }

  static ElementCondition has(List<Selector> relatives) {
    List<Selector> usable = relatives.stream().filter(Selector::selectsElements).toList();
    return new ElementCondition(
        ElementCondition.anyOf(relatives).specificity(),
        (element, context) -> {
          for (Selector relative : usable) {
            if (relative.matchesFrom(element, context)) {
              return true;
            }
          }
          return false;
        });
  }

  private static ElementCondition withAttribute(String attribute, String... tags) {
    List<String> allowed = List.of(tags);
    return ElementCondition.of(
        CLASS, element -> allowed.contains(element.tag()) && element.has(attribute));
  }

  private static String direction(TreeElement element, MatchContext context) {
    for (TreeElement above = element; above != null; above = FlatTree.parent(above)) {
      String direction = above.attributeOrEmpty("dir").toLowerCase(Locale.ROOT);
      if (direction.equals("auto")) {
        return context.answer(
            DIRECTION_OF_TEXT, above, auto -> directionOf(context.states().text(auto)));
      } else if (direction.equals("ltr") || direction.equals("rtl")) {
        return direction;
      }
    }
    return "ltr";
  }

  private static String directionOf(String text) {
    return new Bidi(text, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT).baseIsLeftToRight() ? "ltr" : "rtl";
  }

  private static String language(TreeElement element) {
    TreeElement above = element;
    while (above != null && !above.has("lang")) {
      above = FlatTree.parent(above);
    }
    return above == null ? "" : above.attributeOrEmpty("lang").toLowerCase(Locale.ROOT);
  }

  private static IllegalArgumentException unknown(String name) {
    return new IllegalArgumentException(":" + name + " is not a known pseudo-class");
  }
}
