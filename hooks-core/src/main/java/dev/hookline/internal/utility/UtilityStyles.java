package dev.hookline.internal.utility;

import dev.hookline.internal.css.CssNode;
import dev.hookline.internal.css.CssNode.AtRule;
import dev.hookline.internal.css.CssParser;
import dev.hookline.internal.css.CssPrinter;
import dev.hookline.internal.node.Styling;
import dev.hookline.internal.node.Styling.Classes;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** A component's own rules, completed from a sheet of utilities. */
public final class UtilityStyles {
  private final UtilitySheet utilities;
  private final List<CssNode> own;
  private final Set<String> mentioned;

  private UtilityStyles(String css, UtilitySheet utilities) {
    this.utilities = utilities;
    this.own = new Applier(utilities).resolve(CssParser.parseSheet(UtilityMarker.asStatement(css)));
    this.mentioned = Definitions.mentions(own);
  }

  public static Styling of(String css, UtilitySheet utilities) {
    UtilityStyles styles = new UtilityStyles(css, utilities);
    return styles.own.stream().anyMatch(UtilityStyles::isMarker)
        ? Styling.following(styles::cssFor)
        : Styling.of(styles.cssFor(Classes.NONE));
  }

  private String cssFor(Classes classes) {
    List<CssNode> picked = FlatRule.toNodes(utilities.rulesFor(classes));
    Set<String> needed = Definitions.mentions(picked);
    needed.addAll(mentioned);
    List<CssNode> sheet = new ArrayList<>();
    own.forEach(node -> sheet.addAll(isMarker(node) ? picked : List.of(node)));
    // Defaults go as early as CSS allows, so that every other rule overrides them.
    int start = 0;
    for (int i = 0; i < sheet.size(); i++) {
      if (sheet.get(i) instanceof AtRule rule && rule.name().matches("charset|import|namespace")) {
        start = i + 1;
      }
    }
    sheet.addAll(start, FlatRule.toNodes(utilities.definitions.of(needed)));
    return CssPrinter.print(sheet);
  }

  private static boolean isMarker(CssNode node) {
    return node instanceof AtRule rule && rule.name().equals(UtilityMarker.NAME);
  }
}
