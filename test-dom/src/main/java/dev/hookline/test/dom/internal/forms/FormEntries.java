package dev.hookline.test.dom.internal.forms;

import dev.hookline.html.FormData;
import dev.hookline.html.FormFile;
import dev.hookline.test.dom.internal.tree.InputType;
import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds the data that a form submits. */
public final class FormEntries {
  private static final FormFile NO_FILE = FormFile.of("", "application/octet-stream", "");

  private FormEntries() {}

  /** One value, or one file with its name as the value. */
  public record Entry(String name, String value, @Nullable FormFile file) {}

  /** The data of a form, of a fieldset's controls, or of the form that a control belongs to. */
  public static FormData of(TreeElement element, @Nullable TreeElement submitter) {
    FormData data = FormData.empty();
    for (TreeElement control : controlsOf(element)) {
      data = addIfSent(data, control, submitter);
    }
    return data;
  }

  /** The same entries one by one, for a form that is sent in the encoding of that name. */
  public static List<Entry> inOrder(
      TreeElement form, @Nullable TreeElement submitter, String encoding) {
    List<Entry> entries = new ArrayList<>();
    for (TreeElement control : controlsOf(form)) {
      FormData own = addIfSent(FormData.empty(), control, submitter);
      for (String name : own.names()) {
        if (namesEncoding(control) && control.attributeIs("name", name)) {
          entries.add(new Entry(name, encoding, null));
        } else if (own.files(name).isEmpty()) {
          own.getAll(name).forEach(value -> entries.add(new Entry(name, value, null)));
        } else {
          own.files(name).forEach(file -> entries.add(new Entry(name, file.name(), file)));
        }
      }
    }
    return entries;
  }

  private static FormData addIfSent(
      FormData data, TreeElement control, @Nullable TreeElement submitter) {
    boolean isButton =
        control.is("button") || (control.is("input") && control.inputType().isButton());
    if (Forms.isDisabled(control)) {
      return data;
    }
    // Chromium sends a submit input's direction first, and even if another button submits.
    FormData more = control.is(InputType.SUBMIT) ? addDirection(data, control) : data;
    return !isButton || control.equals(submitter) ? add(more, control) : more;
  }

  private static boolean namesEncoding(TreeElement control) {
    return control.is(InputType.HIDDEN) && control.attributeIs("name", "_charset_");
  }

  private static List<TreeElement> controlsOf(TreeElement element) {
    TreeElement form =
        element.is("form") || element.is("fieldset") ? element : Forms.owner(element);
    if (form == null) {
      throw new IllegalStateException(element + " has no form data: it is not a form or in one.");
    }
    return Forms.controls(form);
  }

  private static FormData add(FormData data, TreeElement control) {
    String name = control.attributeOrEmpty("name");
    CustomControl custom = CustomControl.of(control);
    if (custom != null) {
      return data.withAll(custom.value().entries(name));
    }
    if (control.is(InputType.IMAGE)) {
      String prefix = name.isEmpty() ? "" : name + ".";
      return data.with(prefix + "x", "0").with(prefix + "y", "0");
    }
    if (name.isEmpty()
        || (control.is("input")
            && control.inputType().isCheckable()
            && !Forms.isChecked(control))) {
      return data;
    }
    FormData more = data;
    if (control.is("select")) {
      for (TreeElement option : FormControl.of(control).selectedOptions()) {
        more = Forms.isDisabled(option) ? more : more.with(name, FormControl.of(option).value());
      }
    } else if (control.is(InputType.FILE)) {
      for (FormFile file :
          FormControl.of(control).files().isEmpty()
              ? List.of(NO_FILE)
              : FormControl.of(control).files()) {
        more = more.with(name, file);
      }
    } else {
      more = more.with(name, textOf(control));
    }
    boolean hasDirection =
        control.is(InputType.HIDDEN)
            || (FormControl.of(control).isTextField() && !control.is(InputType.NUMBER));
    return hasDirection ? addDirection(more, control) : more;
  }

  private static String textOf(TreeElement control) {
    if (control.is(InputType.SUBMIT) && !control.has("value")) {
      return "Submit";
    }
    if (namesEncoding(control)) {
      return "UTF-8";
    }
    return control.is("textarea") && control.attributeIs("wrap", "hard")
        ? HardWrap.of(control)
        : FormControl.of(control).value();
  }

  private static FormData addDirection(FormData data, TreeElement control) {
    String name = control.attribute("dirname");
    return name == null || control.attributeOrEmpty("name").isEmpty()
        ? data
        : data.with(name, TextDirection.of(control));
  }
}
