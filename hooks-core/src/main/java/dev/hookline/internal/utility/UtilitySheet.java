package dev.hookline.internal.utility;

import dev.hookline.internal.css.CssParser;
import dev.hookline.internal.css.CssPrinter;
import dev.hookline.internal.css.CssSelectors;
import dev.hookline.internal.css.CssToken;
import dev.hookline.internal.css.CssToken.Kind;
import dev.hookline.internal.css.CssTokenizer;
import dev.hookline.internal.node.Styling.Classes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** A generated sheet, indexed by the class that each rule is for. Immutable. */
public final class UtilitySheet {
  final Definitions definitions;
  private final List<FlatRule> rules;
  private final Map<String, Set<Integer>> positions = new HashMap<>();

  public UtilitySheet(String css) {
    rules =
        RegisteredProperties.withUnits(
            FlatRule.flatten(CssParser.parseSheet(css), new SelectorBudget()));
    definitions = new Definitions(rules);
    for (int i = 0; i < rules.size(); i++) {
      for (String selector : rules.get(i).selectors()) {
        for (String owner : ownersOf(selector)) {
          positions.computeIfAbsent(owner, name -> new HashSet<>()).add(i);
        }
      }
    }
    if (positions.isEmpty()) {
      throw new IllegalArgumentException(
          "The sheet of utilities has no rule for any class.\nPass what UnoCSS or Tailwind wrote, not what it read, and check that it scans your sources.");
    }
  }

  /**
   * The classes that a selector is there for. Beside one with a variant, as in {@code .group:hover
   * .group-hover\:underline}, the others only set the scene.
   */
  static List<String> ownersOf(String selector) {
    List<String> classes = new ArrayList<>();
    addClasses(CssTokenizer.tokenize(selector), classes);
    List<String> variants = classes.stream().filter(name -> name.contains(":")).toList();
    return variants.isEmpty() ? classes : variants;
  }

  private static void addClasses(List<CssToken> tokens, List<String> classes) {
    for (int i = 0; i < tokens.size(); i++) {
      String name = CssSelectors.classAt(tokens, i);
      if (name != null) {
        classes.add(name);
      } else if (tokens.get(i).kind() == Kind.FUNCTION && !tokens.get(i).is(Kind.FUNCTION, "not")) {
        addClasses(tokens.get(i).children(), classes);
      }
    }
  }

  boolean has(String className) {
    return positions.containsKey(className);
  }

  /**
   * The rules for what a component renders. From inside, only {@code :host} matches its element.
   */
  List<FlatRule> rulesFor(Classes classes) {
    Set<String> all = new HashSet<>(classes.inside());
    all.addAll(classes.host());
    return rulesFor(
        all,
        (selector, owner) ->
            Stream.concat(
                classes.inside().contains(owner) ? Stream.of(selector) : Stream.empty(),
                classes.host().contains(owner)
                    ? Stream.of(
                        retarget(selector, owner, ":host(." + CssPrinter.escape(owner) + ")"))
                    : Stream.empty()));
  }

  /** The rules of these classes in the sheet's order, with new selectors for each of a class's. */
  List<FlatRule> rulesFor(Set<String> classes, BiFunction<String, String, Stream<String>> rewrite) {
    Set<Integer> found = new TreeSet<>();
    classes.forEach(name -> found.addAll(positions.getOrDefault(name, Set.of())));
    List<FlatRule> selected = new ArrayList<>();
    for (int position : found) {
      FlatRule rule = rules.get(position);
      Stream<String> selectors =
          rule.selectors().stream()
              .flatMap(
                  selector ->
                      ownersOf(selector).stream()
                          .filter(classes::contains)
                          .flatMap(owner -> rewrite.apply(selector, owner)));
      selected.add(new FlatRule(rule.groups(), selectors.distinct().toList(), rule.body()));
    }
    return selected;
  }

  /** A class's selector, for the elements that {@code target} matches. */
  private static String retarget(String selector, String className, String target) {
    return CssSelectors.nest(target, CssSelectors.replaceClass(selector, className, "&"));
  }
}
