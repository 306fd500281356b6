package dev.hookline.test.dom.internal.style.selector;

import static dev.hookline.test.dom.internal.style.selector.Condition.CLASS;

import dev.hookline.internal.css.CssToken;
import java.text.Bidi;
import java.util.List;
import java.util.Locale;
import org.htmlunit.html.DomElement;
import org.htmlunit.html.DomNode;
import org.htmlunit.html.DomText;
import org.htmlunit.html.HtmlPage;

/** What each pseudo-class means. */
final class PseudoClasses {
  static final Condition ROOT =
      Condition.of(CLASS, element -> element.getParentNode() instanceof HtmlPage);

  private static final Condition NEVER = Condition.of(CLASS, element -> false);

  private PseudoClasses() {}

  /** One without arguments. */
  static Condition plain(String name) {
    State state = State.named(name);
    if (state != null) {
      return new Condition(
          CLASS,
          (element, context) -> !context.isHost(element) && context.page().is(element, state));
    }
    return switch (name) {
      case "root", "scope" -> ROOT;
      case "host" -> host(Condition.ANY, false);
      case "empty" -> Condition.of(CLASS, PseudoClasses::isEmpty);
      case "first-child", "last-child", "first-of-type", "last-of-type" ->
          Positions.nth(name, "1", Condition.ANY);
      case "only-child", "only-of-type" -> {
        List<Condition> ends =
            List.of(plain(name.replace("only", "first")), plain(name.replace("only", "last")));
        yield new Condition(CLASS, Condition.allOf(ends).test());
      }
      case "link", "any-link" -> withAttribute("href", "a", "area");
      case "open" -> withAttribute("open", "details", "dialog");
      case "default" ->
          Condition.of(
              CLASS,
              element -> element.hasAttribute("checked") || element.hasAttribute("selected"));
      case "defined" -> Condition.of(CLASS, element -> true);
      case "autofill", "-webkit-autofill", "fullscreen", "popover-open", "target", "visited" ->
          NEVER;
      default -> throw unknown(name);
    };
  }

  /** One whose arguments are words or strings. */
  static Condition withText(String name, List<CssToken> arguments) {
    List<String> words =
        arguments.stream()
            .filter(token -> !token.isBlank() && !token.is(','))
            .map(token -> token.value().toLowerCase(Locale.ROOT))
            .toList();
    return switch (name) {
      case "dir" ->
          new Condition(CLASS, (element, context) -> words.contains(direction(element, context)));
      case "lang" ->
          new Condition(
              CLASS,
              (element, context) -> {
                String language = language(element, context) + "-";
                return words.stream().anyMatch(word -> language.startsWith(word + "-"));
              });
      case "state" -> NEVER;
      default -> throw unknown(name + "()");
    };
  }

  static Condition not(Condition inner) {
    return new Condition(
        inner.specificity(),
        (element, context) -> !context.isHost(element) && !inner.matches(element, context));
  }

  /** {@code :host()}, or {@code :host-context()} if its ancestors count too. */
  static Condition host(Condition inner, boolean orAncestor) {
    return new Condition(
        CLASS + inner.specificity(),
        (element, context) -> {
          for (DomElement above = context.isHost(element) ? element : null;
              above != null;
              above = orAncestor ? context.page().flatParent(above) : null) {
            if (inner.matches(above, new Context(context.page(), null, null))) {
              return true;
            }
          }
          return false;
        });
  }

  static Condition has(List<Selector> relatives) {
    Condition any = Condition.anyOf(relatives);
    boolean sideways = relatives.stream().anyMatch(Selector::startsSideways);
    return new Condition(
        any.specificity(),
        (element, context) -> {
          DomNode top = sideways ? element.getParentNode() : element;
          top = context.isHost(element) ? context.page().shadowRoot(element) : top;
          if (top == null) {
            return false;
          }
          Context anchored = new Context(context.page(), context.host(), element);
          for (DomElement candidate : top.getDomElementDescendants()) {
            if (any.matches(candidate, anchored)) {
              return true;
            }
          }
          return false;
        });
  }

  private static Condition withAttribute(String attribute, String... tags) {
    List<String> allowed = List.of(tags);
    return Condition.of(
        CLASS,
        element -> allowed.contains(element.getNodeName()) && element.hasAttribute(attribute));
  }

  private static boolean isEmpty(DomElement element) {
    for (DomNode child : element.getChildren()) {
      if (child instanceof DomElement
          || (child instanceof DomText text && !text.getData().isEmpty())) {
        return false;
      }
    }
    return true;
  }

  private static String direction(DomElement element, Context context) {
    for (DomElement above = element; above != null; above = context.page().flatParent(above)) {
      String direction = above.getAttribute("dir").toLowerCase(Locale.ROOT);
      if (direction.equals("auto")) {
        Bidi text = new Bidi(above.getTextContent(), Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT);
        return text.baseIsLeftToRight() ? "ltr" : "rtl";
      } else if (direction.equals("ltr") || direction.equals("rtl")) {
        return direction;
      }
    }
    return "ltr";
  }

  private static String language(DomElement element, Context context) {
    DomElement above = element;
    while (above != null && !above.hasAttribute("lang")) {
      above = context.page().flatParent(above);
    }
    return above == null ? "" : above.getAttribute("lang").toLowerCase(Locale.ROOT);
  }

  private static IllegalArgumentException unknown(String name) {
    return new IllegalArgumentException(":" + name + " is not a known pseudo-class");
  }
}
