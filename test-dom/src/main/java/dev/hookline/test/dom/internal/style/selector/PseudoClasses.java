package dev.hookline.test.dom.internal.style.selector;

import static dev.hookline.test.dom.internal.style.selector.ElementCondition.CLASS;

import dev.hookline.internal.css.CssToken;
import dev.hookline.internal.css.CssToken.Kind;
import dev.hookline.test.dom.internal.tree.FlatTree;
import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.List;
import java.util.Locale;

/** What each pseudo-class means. */
final class PseudoClasses {
  static final ElementCondition ROOT =
      ElementCondition.of(CLASS, element -> element.isDocumentElement());

  private static final ElementCondition NEVER = ElementCondition.of(CLASS, element -> false);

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
      case "root" -> ROOT;
      case "host" -> host(ElementCondition.ANY, false);
      case "empty" ->
          ElementCondition.of(CLASS, element -> element.isEmpty() || element.is("template"));
      case "first-child" ->
          ElementCondition.of(CLASS, element -> element.previousElement() == null);
      case "last-child" -> ElementCondition.of(CLASS, element -> element.nextElement() == null);
      case "first-of-type", "last-of-type" -> Positions.nth(name, "1", ElementCondition.ANY);
      case "only-child", "only-of-type" -> {
        List<ElementCondition> ends =
            List.of(plain(name.replace("only", "first")), plain(name.replace("only", "last")));
        yield new ElementCondition(CLASS, ElementCondition.allOf(ends).test());
      }
      case "link", "any-link", "-webkit-any-link" ->
          ElementCondition.of(
              CLASS,
              element ->
                  (element.is("a") || element.is("area"))
                      && (element.has("href") || (element.isSvg() && element.has("xlink:href"))));
      case "open" ->
          ElementCondition.of(
              CLASS,
              element -> (element.is("details") || element.is("dialog")) && element.has("open"));
      case "defined" -> ElementCondition.of(CLASS, element -> true);
      case "autofill",
          "-webkit-autofill",
          "fullscreen",
          "visited",
          "picture-in-picture",
          "past",
          "future",
          "target-current",
          "xr-overlay",
          "active-view-transition",
          "window-inactive",
          "interest-source",
          "interest-target" ->
          NEVER;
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
      case "dir" -> {
        if (arguments.size() != 1 || arguments.get(0).kind() != Kind.IDENT) {
          throw new IllegalArgumentException(":dir() takes ltr or rtl");
        }
        yield Languages.dir(words.get(0));
      }
      case "lang" -> {
        if (words.isEmpty() || arguments.stream().anyMatch(token -> token.kind() == Kind.NUMBER)) {
          throw new IllegalArgumentException(":lang() takes a language, such as en");
        }
        yield Languages.lang(words);
      }
      case "active-view-transition-type", "state" -> NEVER;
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

  private static IllegalArgumentException unknown(String name) {
    return new IllegalArgumentException(":" + name + " is not a known pseudo-class");
  }
}
