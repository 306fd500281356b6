package dev.hookline.internal.utility;

import dev.hookline.internal.css.CssNode;
import dev.hookline.internal.css.CssNode.AtRule;
import dev.hookline.internal.css.CssNode.Declaration;
import dev.hookline.internal.css.CssNode.StyleRule;
import dev.hookline.internal.css.CssSelectors;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Declarations with all that they are nested in spelled out or, with no selectors, one at-rule such
 * as {@code @keyframes}.
 *
 * @param groups the enclosing at-rules, outermost first, each with an empty body
 */
record FlatRule(List<AtRule> groups, List<String> selectors, List<CssNode> body) {
  /** The rules in the order of the cascade. */
  static List<FlatRule> flatten(List<CssNode> nodes, SelectorBudget budget) {
    List<FlatRule> rules = new ArrayList<>();
    flatten(nodes, List.of(), List.of(), budget, rules);
    return rules;
  }

  private static void flatten(
      List<CssNode> nodes,
      List<AtRule> groups,
      List<String> parents,
      SelectorBudget budget,
      List<FlatRule> rules) {
    int before = rules.size();
    List<CssNode> run = null;
    for (CssNode node : nodes) {
      if (node instanceof StyleRule rule) {
        run = null;
        flatten(rule.body(), groups, nested(parents, rule.selector(), budget), budget, rules);
      } else if (node instanceof AtRule rule && rule.body() != null && rule.isGroup()) {
        run = null;
        budget.count(parents);
        flatten(
            rule.body(),
            Stream.concat(groups.stream(), Stream.of(group(rule.name(), rule.prelude()))).toList(),
            parents,
            budget,
            rules);
      } else {
        if (run == null || parents.isEmpty()) {
          if (rules.size() > before) {
            budget.count(parents);
          }
          run = new ArrayList<>();
          rules.add(new FlatRule(groups, parents, run));
        }
        run.add(node);
      }
    }
  }

  private static List<String> nested(List<String> parents, String list, SelectorBudget budget) {
    List<String> own = CssSelectors.split(list);
    return parents.isEmpty() ? own : budget.count(CssSelectors.nest(parents, own));
  }

  static AtRule group(String name, String prelude) {
    return new AtRule(name, prelude, List.of(), 0);
  }

  /** The rules as nodes again, with neighbours sharing their groups. */
  static List<CssNode> toNodes(List<FlatRule> rules) {
    return toNodes(rules, 0);
  }

  private static List<CssNode> toNodes(List<FlatRule> rules, int depth) {
    List<CssNode> nodes = new ArrayList<>();
    for (int start = 0, end = 1; start < rules.size(); start = end++) {
      FlatRule rule = rules.get(start);
      AtRule group = rule.groupAt(depth);
      if (group != null) {
        while (end < rules.size() && group.equals(rules.get(end).groupAt(depth))) {
          end++;
        }
        nodes.add(
            new AtRule(
                group.name(), group.prelude(), toNodes(rules.subList(start, end), depth + 1), 0));
      } else if (rule.selectors.isEmpty()) {
        nodes.addAll(rule.body);
      } else {
        nodes.add(new StyleRule(String.join(", ", rule.selectors), rule.body, 0));
      }
    }
    return nodes;
  }

  private @Nullable AtRule groupAt(int depth) {
    return depth < groups.size() ? groups.get(depth) : null;
  }

  Stream<Declaration> declarations() {
    return body.stream().filter(Declaration.class::isInstance).map(Declaration.class::cast);
  }
}
