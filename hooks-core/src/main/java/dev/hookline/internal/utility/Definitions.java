package dev.hookline.internal.utility;

import dev.hookline.internal.css.CssNode;
import dev.hookline.internal.css.CssNode.AtRule;
import dev.hookline.internal.css.CssNode.Declaration;
import dev.hookline.internal.css.CssNode.StyleRule;
import dev.hookline.internal.css.CssToken;
import dev.hookline.internal.css.CssToken.Kind;
import dev.hookline.internal.css.CssTokenizer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The variables and named at-rules of a generated sheet, for the rules that refer to them. */
final class Definitions {
  private static final List<String> EVERYWHERE =
      List.of(":host", "*", "::before", "::after", "::backdrop");
  private static final Set<String> ROOTS = Set.of(":root", "html");

  private final List<FlatRule> rules = new ArrayList<>();

  /** For each name that is defined, the names that its definitions mention. */
  private final Map<String, Set<String>> needs = new HashMap<>();

  Definitions(List<FlatRule> sheet) {
    List<FlatRule> initial =
        sheet.stream()
            .flatMap(rule -> rule.body().stream())
            .flatMap(Definitions::initialValue)
            .toList();
    Set<String> registered =
        initial.stream().map(rule -> nameOf(rule.body().get(0))).collect(Collectors.toSet());
    initial.stream()
        .collect(
            Collectors.groupingBy(
                FlatRule::selectors,
                LinkedHashMap::new,
                Collectors.flatMapping(rule -> rule.body().stream(), Collectors.toList())))
        .forEach(
            (selectors, body) ->
                add(new FlatRule(List.of(FlatRule.group("layer", "properties")), selectors, body)));
    for (FlatRule rule : sheet) {
      if (rule.selectors().isEmpty()) {
        add(rule);
        continue;
      }
      List<String> selectors =
          rule.selectors().stream()
              .filter(selector -> UtilitySheet.ownersOf(selector).isEmpty())
              .flatMap(Definitions::inShadow)
              .distinct()
              .toList();
      // The tools repeat the initial values for older browsers, which is already done above.
      boolean repeats =
          selectors.contains("*")
              && rule.groups().stream().anyMatch(group -> group.name().equals("supports"));
      List<CssNode> variables =
          rule.declarations()
              .filter(
                  variable ->
                      variable.name().startsWith("--")
                          && !(repeats && registered.contains(variable.name())))
              .map(CssNode.class::cast)
              .toList();
      if (!selectors.isEmpty()) {
        add(new FlatRule(rule.groups(), selectors, variables));
      }
    }
  }

  private static Stream<String> inShadow(String selector) {
    return selector.equals("*")
        ? Stream.of(":host", "*")
        : Stream.of(ROOTS.contains(selector) ? ":host" : selector);
  }

  /**
   * Browsers ignore {@code @property} in a shadow root, so a declaration has to stand in for it.
   */
  private static Stream<FlatRule> initialValue(CssNode node) {
    if (!(node instanceof AtRule rule && rule.name().equals("property"))) {
      return Stream.empty();
    }
    CssNode initial =
        new Declaration(nameOf(rule), descriptor(rule, "initial-value", "initial"), false, 0);
    boolean inherits = descriptor(rule, "inherits", "false").equalsIgnoreCase("true");
    return Stream.of(
        new FlatRule(List.of(), inherits ? List.of(":host") : EVERYWHERE, List.of(initial)));
  }

  static String descriptor(AtRule rule, String name, String otherwise) {
    String last = otherwise;
    for (CssNode node : Objects.requireNonNullElse(rule.body(), List.<CssNode>of())) {
      if (node instanceof Declaration declaration && declaration.name().equalsIgnoreCase(name)) {
        last = declaration.value();
      }
    }
    return last;
  }

  private void add(FlatRule rule) {
    rules.add(rule);
    for (CssNode node : rule.body()) {
      needs.computeIfAbsent(nameOf(node), name -> new HashSet<>()).addAll(mentions(List.of(node)));
    }
  }

  /** The name by which a value refers to a definition; empty if none can. */
  static String nameOf(CssNode node) {
    if (node instanceof AtRule rule) {
      String name =
          rule.name().equals("font-face") ? descriptor(rule, "font-family", "") : rule.prelude();
      return rule.body() == null ? "" : words(name).collect(Collectors.joining(" "));
    }
    return node instanceof Declaration declaration ? declaration.name() : "";
  }

  /** Every word in the values of these nodes that could be a name. */
  static Set<String> mentions(List<CssNode> nodes) {
    Set<String> names = new HashSet<>();
    for (CssNode node : nodes) {
      if (node instanceof Declaration declaration) {
        words(declaration.value()).forEach(names::add);
      } else if (node instanceof StyleRule rule) {
        names.addAll(mentions(rule.body()));
      } else if (node instanceof AtRule rule && rule.body() != null) {
        names.addAll(mentions(rule.body()));
      }
    }
    return names;
  }

  private static Stream<String> words(String value) {
    return CssToken.all(CssTokenizer.tokenize(value))
        .filter(token -> token.kind() == Kind.IDENT || token.kind() == Kind.STRING)
        .map(CssToken::value)
        .filter(word -> !word.isEmpty());
  }

  /** The definitions of these names and of those that they need, and the order of the layers. */
  List<FlatRule> of(Set<String> mentioned) {
    Set<String> wanted = new HashSet<>(mentioned);
    for (Deque<String> open = new ArrayDeque<>(mentioned); !open.isEmpty(); ) {
      needs.getOrDefault(open.remove(), Set.of()).stream().filter(wanted::add).forEach(open::add);
    }
    List<FlatRule> kept = new ArrayList<>();
    for (FlatRule rule : rules) {
      List<CssNode> body =
          rule.body().stream()
              .filter(node -> ordersLayers(node) || wanted.contains(nameOf(node)))
              .toList();
      if (!body.isEmpty()) {
        kept.add(new FlatRule(rule.groups(), rule.selectors(), body));
      }
    }
    return kept;
  }

  private static boolean ordersLayers(CssNode node) {
    return node instanceof AtRule rule && rule.name().equals("layer");
  }
}
