package dev.hookline.test.dom.internal.style.selector;

import dev.hookline.internal.css.CssToken;
import dev.hookline.internal.css.CssToken.Kind;
import dev.hookline.internal.css.CssTokenizer;
import dev.hookline.test.dom.internal.style.selector.Selector.Reach;
import dev.hookline.test.dom.internal.style.selector.Selector.Step;
import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads selectors. A bad one throws an {@link IllegalArgumentException} that gives the reason. */
public final class SelectorParser {
  private static final int MAX_STEPS = 64;

  /** Matching recurses for each step, also through {@code &} and {@code :is()}. */
  private static final int MAX_DEPTH = 256;

  private static final Set<String> WITH_ONE_COLON =
      Set.of("before", "after", "first-line", "first-letter");
  private static final ElementCondition ANCHOR =
      new ElementCondition(0, (element, context) -> true);

  /**
   * What a selector's meaning depends on, besides its text.
   *
   * @param parent what {@code &} stands for
   * @param scope what {@code :scope} stands for
   */
  private record Nesting(ElementCondition parent, int parentDepth, ElementCondition scope) {}

  private final List<CssToken> tokens;
  private final Nesting nesting;

  /** The {@link SelectorKeys} of the compound selector that is being read. */
  private final List<String> keys = new ArrayList<>();

  /** The greatest {@link Selector#depth} of the selectors that this one refers to. */
  private int innerDepth;

  private int at;
  private Reach reach = Reach.OWN_TREE;
  private ElementCondition reached = ElementCondition.ANY;
  private String pseudoElement = "";

  private SelectorParser(List<CssToken> tokens, Nesting nesting) {
    this.tokens = tokens.stream().filter(token -> token.kind() != Kind.COMMENT).toList();
    this.nesting = nesting;
    innerDepth = nesting.parentDepth;
  }

  /** Reads a selector list; {@code outer} is that of the rule in which it is nested, if any. */
  public static List<Selector> parse(String text, @Nullable List<Selector> outer) {
    return parse(text, outer, PseudoClasses.ROOT);
  }

  /** Reads a selector list in which {@code :scope} and {@code &} stand for an element. */
  public static List<Selector> parseIn(TreeElement scope, String text) {
    return parse(
        text,
        null,
        new ElementCondition(ElementCondition.CLASS, (element, context) -> element.equals(scope)));
  }

  /** Whether the selector has a {@code :scope} or an {@code &} in it. */
  public static boolean usesScope(String text) {
    return CssToken.all(CssTokenizer.tokenize(text))
        .anyMatch(token -> token.is('&') || token.is(Kind.IDENT, "scope"));
  }

  private static List<Selector> parse(
      String text, @Nullable List<Selector> outer, ElementCondition scope) {
    ElementCondition parent =
        outer == null
            ? new ElementCondition(0, scope.test())
            : ElementCondition.anyOf(outer).remembered();
    Nesting nesting = new Nesting(parent, outer == null ? 0 : deepest(outer), scope);
    List<Selector> selectors = new ArrayList<>();
    for (List<CssToken> part : CssToken.split(CssTokenizer.tokenize(text), ',')) {
      boolean relative =
          outer != null && !part.isEmpty() && (isCombinator(part.get(0)) || !hasAmpersand(part));
      selectors.add(new SelectorParser(part, nesting).complex(relative ? parent : null));
    }
    if (deepest(selectors) > MAX_DEPTH) {
      throw new IllegalArgumentException(
          "it has more than " + MAX_DEPTH + " parts inside each other");
    }
    return selectors;
  }

  private static int deepest(List<Selector> selectors) {
    return selectors.stream().mapToInt(Selector::depth).max().orElse(0);
  }

  private static boolean hasAmpersand(List<CssToken> tokens) {
    return tokens.stream().anyMatch(token -> token.is('&') || hasAmpersand(token.children()));
  }

  private static boolean isCombinator(CssToken token) {
    return token.is('>') || token.is('+') || token.is('~');
  }

  private Selector complex(@Nullable ElementCondition relativeTo) {
    List<Step> steps = new ArrayList<>();
    if (relativeTo != null) {
      steps.add(new Step(new Combinator(' '), relativeTo, List.of()));
    }
    do {
      if (reach != Reach.OWN_TREE || !pseudoElement.isEmpty()) {
        throw new IllegalArgumentException("a pseudo-element must come last");
      }
      if (steps.size() == MAX_STEPS) {
        throw new IllegalArgumentException("it has more than " + MAX_STEPS + " parts");
      }
      char combinator = steps.isEmpty() ? ' ' : combinator();
      keys.clear();
      ElementCondition compound = compound();
      steps.add(new Step(new Combinator(combinator), compound, List.copyOf(keys)));
    } while (at < tokens.size());
    return new Selector(steps, reach, reached, pseudoElement, steps.size() + innerDepth);
  }

  private char combinator() {
    skipSpace();
    char combinator = isCombinator(tokens.get(at)) ? take().value().charAt(0) : ' ';
    skipSpace();
    return combinator;
  }

  private void skipSpace() {
    while (at < tokens.size() && tokens.get(at).isBlank()) {
      at++;
    }
  }

  private CssToken take() {
    if (at == tokens.size()) {
      throw new IllegalArgumentException("it ends too soon");
    }
    return tokens.get(at++);
  }

  private ElementCondition compound() {
    List<ElementCondition> parts = new ArrayList<>();
    if (at + 1 < tokens.size() && tokens.get(at).is('*') && tokens.get(at + 1).is('|')) {
      at += 2; // Any namespace will do, as it does without this prefix.
    }
    do {
      CssToken token = take();
      if (token.is(':')) {
        pseudo(parts);
      } else if (reach != Reach.OWN_TREE || !pseudoElement.isEmpty()) {
        throw unexpected(token);
      } else {
        parts.add(simple(token, parts.isEmpty()));
      }
    } while (at < tokens.size() && !tokens.get(at).isBlank() && !isCombinator(tokens.get(at)));
    return parts.isEmpty() ? ElementCondition.ANY : ElementCondition.allOf(parts);
  }

  private ElementCondition simple(CssToken token, boolean first) {
    if (first && token.is('*')) {
      return ElementCondition.ANY;
    } else if (first && token.kind() == Kind.IDENT) {
      keys.add(SelectorKeys.caseless(token.value()));
      return ElementCondition.of(
          ElementCondition.TYPE, element -> element.tag().equalsIgnoreCase(token.value()));
    } else if (token.is('&')) {
      return nesting.parent;
    } else if (token.is('.')) {
      String name = name(take());
      keys.add(name);
      return AttributeTests.hasWord("class", name);
    } else if (token.kind() == Kind.HASH) {
      name(CssTokenizer.tokenize(token.source().substring(1)).get(0));
      keys.add(token.value());
      return ElementCondition.of(
          ElementCondition.ID, element -> element.attributeOrEmpty("id").equals(token.value()));
    } else if (token.kind() == Kind.BRACKETS) {
      return AttributeTests.parse(token, name -> keys.add(SelectorKeys.caseless(name)));
    }
    throw unexpected(token);
  }

  private void pseudo(List<ElementCondition> parts) {
    CssToken token = take();
    boolean twoColons = token.is(':');
    token = twoColons ? take() : token;
    boolean isFunction = token.kind() == Kind.FUNCTION;
    String name = (isFunction ? token.value() : name(token)).toLowerCase(Locale.ROOT);
    List<CssToken> inside = CssToken.trim(token.children());
    if (twoColons && isFunction && (name.equals("slotted") || name.equals("part"))) {
      reach = name.equals("part") ? Reach.PART : Reach.SLOTTED;
      ElementCondition argument = reach == Reach.PART ? partNames(inside) : oneCompound(inside);
      reached =
          new ElementCondition(argument.specificity() + ElementCondition.TYPE, argument.test());
    } else if (twoColons || WITH_ONE_COLON.contains(name)) {
      pseudoElement += name;
    } else {
      ElementCondition condition = isFunction ? function(name, inside) : plain(name);
      if (!pseudoElement.isEmpty()) {
        pseudoElement += ":" + name; // The state of a pseudo-element is never asked for.
      } else if (reach != Reach.OWN_TREE) {
        reached = ElementCondition.allOf(List.of(reached, condition));
      } else {
        parts.add(condition);
      }
    }
  }

  private ElementCondition plain(String name) {
    return name.equals("scope") ? nesting.scope : PseudoClasses.plain(name);
  }

  private ElementCondition function(String name, List<CssToken> inside) {
    return switch (name) {
      case "is", "-webkit-any" -> ElementCondition.anyOf(forgivingList(inside));
      case "where" -> new ElementCondition(0, ElementCondition.anyOf(forgivingList(inside)).test());
      case "not" -> PseudoClasses.not(ElementCondition.anyOf(list(inside, null)));
      case "has" -> PseudoClasses.has(list(inside, ANCHOR));
      case "host", "host-context" -> PseudoClasses.host(oneCompound(inside), !name.equals("host"));
      case "nth-child", "nth-last-child", "nth-of-type", "nth-last-of-type" -> nth(name, inside);
      default -> PseudoClasses.withText(name, inside);
    };
  }

  private ElementCondition nth(String name, List<CssToken> inside) {
    int of = 0;
    while (of < inside.size() && !inside.get(of).is(Kind.IDENT, "of")) {
      of++;
    }
    if (of < inside.size() && name.endsWith("of-type")) {
      throw new IllegalArgumentException(":" + name + "() takes no selector");
    }
    ElementCondition among =
        of == inside.size()
            ? ElementCondition.ANY
            : ElementCondition.anyOf(list(inside.subList(of + 1, inside.size()), null));
    return Positions.nth(name, CssToken.text(CssToken.trim(inside.subList(0, of))), among);
  }

  private List<Selector> list(List<CssToken> inside, @Nullable ElementCondition relativeTo) {
    List<Selector> selectors = new ArrayList<>();
    for (List<CssToken> part : CssToken.split(inside, ',')) {
      selectors.add(new SelectorParser(part, nesting).complex(part.isEmpty() ? null : relativeTo));
    }
    innerDepth = Math.max(innerDepth, deepest(selectors));
    return selectors;
  }

  private List<Selector> forgivingList(List<CssToken> inside) {
    List<Selector> selectors = new ArrayList<>();
    for (List<CssToken> part : CssToken.split(inside, ',')) {
      try {
        selectors.addAll(list(part, null));
      } catch (IllegalArgumentException bad) {
        // CSS has :is() and :where() pass over an argument that they cannot read.
      }
    }
    return selectors;
  }

  private ElementCondition oneCompound(List<CssToken> inside) {
    SelectorParser parser = new SelectorParser(inside, nesting);
    ElementCondition compound = parser.compound();
    innerDepth = Math.max(innerDepth, parser.innerDepth + 1);
    if (parser.at < parser.tokens.size()) {
      throw new IllegalArgumentException("\"" + CssToken.text(inside) + "\" has a combinator");
    }
    return compound;
  }

  private static ElementCondition partNames(List<CssToken> inside) {
    List<ElementCondition> names = new ArrayList<>();
    for (CssToken token : CssToken.withoutBlanks(inside)) {
      names.add(AttributeTests.hasWord("part", name(token)));
    }
    return new ElementCondition(0, ElementCondition.allOf(names).test());
  }

  private static String name(CssToken token) {
    if (token.kind() != Kind.IDENT) {
      throw unexpected(token);
    }
    return token.value();
  }

  private static IllegalArgumentException unexpected(CssToken token) {
    return new IllegalArgumentException(
        "\"" + CssToken.text(List.of(token)) + "\" is out of place");
  }
}
