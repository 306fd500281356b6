package dev.hookline.test.dom.internal.tree;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.htmlunit.html.DomElement;
import org.htmlunit.html.HtmlInput;
import org.htmlunit.html.HtmlOption;
import org.htmlunit.html.HtmlSelect;
import org.htmlunit.html.HtmlTextArea;

/**
 * What HtmlUnit's node for an input, text area or select holds at one moment. It is only a copy of
 * the control's state, for a test that has the node.
 *
 * @param markup the attributes and options from which HtmlUnit works out a state by itself
 */
public record ControlCopy(
    String value, boolean checked, List<TreeElement> selected, Markup markup) {
  /** The state that a control has until something sets it. */
  public record Markup(
      String value, boolean checked, List<TreeElement> options, List<TreeElement> selected) {}

  /** Stands for the earlier state of a node that a test has made. */
  public static final ControlCopy BLANK =
      new ControlCopy("", false, List.of(), new Markup("", false, List.of(), List.of()));

  /** Whether HtmlUnit's node for this element holds such a state. */
  public static boolean isKeptBy(TreeElement element) {
    return isKeptBy(element.node());
  }

  static boolean isKeptBy(DomElement node) {
    return node instanceof HtmlInput || node instanceof HtmlTextArea || node instanceof HtmlSelect;
  }

  public static ControlCopy read(TreeElement control) {
    List<TreeElement> options = control.descendants(option -> option.node() instanceof HtmlOption);
    Markup markup =
        new Markup(
            control.attributeOrEmpty("value"),
            control.has("checked"),
            options,
            options.stream().filter(option -> option.has("selected")).toList());
    if (control.node() instanceof HtmlInput input) {
      return new ControlCopy(input.getRawValue(), input.isChecked(), List.of(), markup);
    }
    String text = control.node() instanceof HtmlTextArea area ? area.getText() : "";
    List<TreeElement> selected =
        options.stream().filter(option -> ((HtmlOption) option.node()).isSelected()).toList();
    return new ControlCopy(text, false, selected, markup);
  }

  /** Gives the node a control's state, and returns what the node then holds. */
  public static ControlCopy write(
      TreeElement control, String value, boolean checked, List<TreeElement> selected) {
    control
        .tree()
        .watch()
        .ignoring(
            () -> {
              if (control.node() instanceof HtmlInput input) {
                input.setRawValue(value);
                if (control.inputType().isCheckable() && input.isChecked() != checked) {
                  input.setChecked(checked);
                }
              } else if (control.node() instanceof HtmlTextArea area
                  && !area.getText().equals(value)) {
                area.setText(value);
              } else if (control.node() instanceof HtmlSelect select) {
                Set<TreeElement> chosen = new HashSet<>(selected);
                for (HtmlOption option : select.getOptions()) {
                  boolean wanted = chosen.contains(TreeElement.of(option));
                  if (option.isSelected() != wanted) {
                    select.setSelectedAttribute(option, wanted, false, false, true, false);
                  }
                }
              }
            });
    return read(control);
  }

  /** Undoes {@link #write} for a text area, where old versions of HtmlUnit overwrite the markup. */
  public static void reset(TreeElement control) {
    if (control.node() instanceof HtmlTextArea area) {
      control.tree().watch().ignoring(area::reset);
    }
  }
}
