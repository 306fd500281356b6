package dev.hookline.test.dom.internal.a11y;

import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The roles of a table's rows and cells, as Chromium decides them. */
final class TableRoles {
  private TableRoles() {}

  static String ofPart(TreeElement part) {
    TreeElement table = part.ancestor("table");
    String tableRole = table != null && table.hasAttributes() ? Roles.of(table) : "table";
    if (!tableRole.equals("table") && !tableRole.endsWith("grid")) {
      return tableRole.equals("none") ? "none" : "generic";
    }
    return switch (part.tag()) {
      case "td" -> tableRole.equals("table") ? "cell" : "gridcell";
      case "th" -> headsARow(part) ? "rowheader" : "columnheader";
      case "tr" -> "row";
      default -> "rowgroup";
    };
  }

  /** Whether a table has nothing that marks it as data, so that it is read as plain content. */
  static boolean isForLayout(TreeElement table) {
    return !table.has("role")
        && !table.has("summary")
        && table.descendants(part -> part.tag().matches("th|thead|tfoot|caption|col")).isEmpty();
  }

  private static boolean headsARow(TreeElement header) {
    return switch (header.attributeOrEmpty("scope").toLowerCase(Locale.ROOT)) {
      case "row", "rowgroup" -> true;
      case "col", "colgroup" -> false;
      default -> standsWithData(header);
    };
  }

  /** Looks at two cells from each end of the row, since the corner of a table is often empty. */
  private static boolean standsWithData(TreeElement header) {
    // For Chromium, even white space between two cells keeps them from being neighbours.
    TreeElement before = header.previousSibling() instanceof TreeElement cell ? cell : null;
    TreeElement next = header.nextElement();
    TreeElement after = next != null && header.equals(next.previousSibling()) ? next : null;
    TreeElement row = header.parent();
    if (row == null || (before != null && before.is("th") && after != null && after.is("th"))) {
      return false;
    }
    if (holdsData(before) || holdsData(after)) {
      return true;
    }
    List<TreeElement> cells = row.childElements();
    TreeElement first = cells.get(0);
    TreeElement last = cells.get(cells.size() - 1);
    return holdsData(first)
        || holdsData(last)
        || holdsData(first.nextElement())
        || holdsData(last.previousElement());
  }

  private static boolean holdsData(@Nullable TreeElement cell) {
    return cell != null && cell.is("td") && cell.lastChild() != null;
  }
}
