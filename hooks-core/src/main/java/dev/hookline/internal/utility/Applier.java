package dev.hookline.internal.utility;

import dev.hookline.internal.css.CssNode;
import dev.hookline.internal.css.CssNode.AtRule;
import dev.hookline.internal.css.CssNode.Declaration;
import dev.hookline.internal.css.CssNode.StyleRule;
import dev.hookline.internal.css.CssSelectors;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Replaces {@code @apply} with the declarations of the classes that it names. */
final class Applier {
  private static final Pattern SPACE = Pattern.compile("\\s+");
  private static final String IMPORTANT = "!important";

  private final SelectorBudget budget = new SelectorBudget();
  private final UtilitySheet utilities;

  Applier(UtilitySheet utilities) {
    this.utilities = utilities;
  }

  /** Rules with no {@code @apply} in them stay as they are. */
  List<CssNode> resolve(List<CssNode> sheet) {
    return sheet.stream()
        .flatMap(node -> applies(node) ? resolve(node).stream() : Stream.of(node))
        .toList();
  }

  private static boolean applies(CssNode node) {
    if (node instanceof AtRule rule) {
      return isApply(rule)
          || (rule.body() != null && rule.body().stream().anyMatch(Applier::applies));
    }
    return node instanceof StyleRule rule && rule.body().stream().anyMatch(Applier::applies);
  }

  private static boolean isApply(AtRule rule) {
    return rule.name().equals("apply");
  }

  private List<CssNode> resolve(CssNode node) {
    List<FlatRule> rules = new ArrayList<>();
    for (FlatRule rule : FlatRule.flatten(List.of(node), budget)) {
      for (CssNode part : rule.body()) {
        if (part instanceof AtRule apply && isApply(apply) && !rule.selectors().isEmpty()) {
          applied(apply, rule).forEach(more -> append(rules, more));
        } else if (applies(part)) {
          throw new IllegalArgumentException(
              "An @apply is outside a style rule.\nPut it in one, as in .card { @apply p-4; }.");
        } else {
          append(rules, new FlatRule(rule.groups(), rule.selectors(), List.of(part)));
        }
      }
    }
    return FlatRule.toNodes(rules);
  }

  private List<FlatRule> applied(AtRule apply, FlatRule host) {
    Set<String> names =
        SPACE.splitAsStream(apply.prelude()).collect(Collectors.toCollection(LinkedHashSet::new));
    boolean important = names.remove(IMPORTANT);
    for (String name : names) {
      if (!utilities.has(name)) {
        throw new IllegalArgumentException(
            String.format(
                "The @apply in %s names \"%s\", for which the sheet of utilities has no rule.\nCheck the spelling, and generate the sheet again with that class in a file that the tool scans.",
                String.join(", ", host.selectors()), name));
      }
    }
    List<FlatRule> rules = new ArrayList<>();
    for (FlatRule rule :
        utilities.rulesFor(
            names, (selector, owner) -> retarget(selector, owner, host.selectors()).stream())) {
      // The declarations join the layer of the rule that applies them.
      Stream<AtRule> conditions =
          rule.groups().stream().filter(group -> !group.name().equals("layer"));
      List<CssNode> body =
          rule.declarations()
              .<CssNode>map(
                  old ->
                      new Declaration(
                          old.name(), old.value(), important || old.important(), old.line()))
              .toList();
      rules.add(
          new FlatRule(
              Stream.concat(host.groups().stream(), conditions).toList(), rule.selectors(), body));
    }
    return rules;
  }

  private List<String> retarget(String selector, String className, List<String> targets) {
    String nested = CssSelectors.replaceClass(selector, className, "&");
    return budget.count(CssSelectors.nest(targets, List.of(nested)));
  }

  private static void append(List<FlatRule> rules, FlatRule next) {
    FlatRule last = rules.isEmpty() ? null : rules.get(rules.size() - 1);
    if (last != null
        && last.groups().equals(next.groups())
        && last.selectors().equals(next.selectors())) {
      last.body().addAll(next.body());
    } else {
      rules.add(new FlatRule(next.groups(), next.selectors(), new ArrayList<>(next.body())));
    }
  }
}
