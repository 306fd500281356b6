package dev.hookline.test.dom.internal.snapshot;

import dev.hookline.test.dom.internal.a11y.AccessibleNames;
import dev.hookline.test.dom.internal.a11y.Roles;
import dev.hookline.test.dom.internal.forms.FormControl;
import dev.hookline.test.dom.internal.forms.Forms;
import dev.hookline.test.dom.internal.tree.FlatTree;
import dev.hookline.test.dom.internal.tree.InputType;
import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Version 1: the main states. Where Chromium and the specifications give different roles or names,
 * it keeps to the specifications, as the files that are stored in it do.
 */
record PlainFormat() implements TreeFormat {
  @Override
  public @Nullable String role(TreeElement element) {
    String role = Roles.of(element);
    return Lines.word(
        element, role.equals(Roles.explicit(element)) ? role : implicit(element, role));
  }

  private static String implicit(TreeElement element, String inChromium) {
    if (element.isSvg() && !element.is("svg")) {
      return element.is("a") && element.has("href") ? "link" : "";
    }
    return switch (element.tag()) {
      case "th" -> inChromium.endsWith("header") ? header(element, inChromium) : inChromium;
      case "li" -> {
        TreeElement list = FlatTree.parent(element);
        yield list != null && Roles.of(list).equals("none") ? "none" : "listitem";
      }
      case "select" -> FormControl.of(element).isListBox() ? "listbox" : "combobox";
      case "input" -> {
        if (element.is(InputType.NUMBER)) {
          yield "spinbutton";
        }
        yield element.has("list") && inChromium.matches("textbox|searchbox")
            ? "combobox"
            : inChromium;
      }
      default -> inChromium;
    };
  }

  /**
   * A header beside a data cell is for its row, except in a top row that starts with an empty
   * corner.
   */
  private static String header(TreeElement header, String inChromium) {
    TreeElement row = header.parent();
    if (row == null || header.has("scope")) {
      return inChromium;
    }
    TreeElement data = row.child("td");
    if (data == null || header.ancestor("thead") != null) {
      return "columnheader";
    }
    TreeElement group = row.parent();
    TreeElement above = group == null ? null : group.previousElement();
    boolean isTop =
        row.previousElement() == null && (above == null || !above.tag().matches("thead|tbody"));
    return isTop && data.previousElement() == null && data.isEmpty() ? inChromium : "rowheader";
  }

  @Override
  public String name(TreeElement element) {
    return AccessibleNames.bySpecification(element);
  }

  @Override
  public List<String> states(TreeElement element) {
    List<String> states = Lines.mainStates(element);
    if (Forms.isDisabled(element) || element.attributeIs("aria-disabled", "true")) {
      states.add("disabled");
    }
    String value = Lines.value(element);
    if (!value.isEmpty()) {
      states.add("value=" + Lines.quote(value));
    }
    return states;
  }
}
