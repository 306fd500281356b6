package dev.hookline.test.dom.internal.page;

import dev.hookline.html.FormData;
import dev.hookline.html.FormFile;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds the data that a form submits. */
final class FormEntries {
  private static final FormFile NO_FILE = FormFile.of("", "application/octet-stream", "");

  private FormEntries() {}

  /** The data of a form, of a fieldset's controls, or of the form that a control belongs to. */
  static FormData of(LiveElement element, @Nullable LiveElement submitter) {
    FormData data = FormData.empty();
    for (LiveElement control : controlsOf(element)) {
      boolean isButton =
          control.is("button") || (control.is("input") && control.inputType().isButton());
      if ((!isButton || control.equals(submitter))
          && !Forms.isDisabled(control)
          && control.ancestor("datalist") == null) {
        data = add(data, control);
      }
    }
    return data;
  }

  private static List<LiveElement> controlsOf(LiveElement element) {
    LiveElement form =
        element.is("form") || element.is("fieldset") ? element : Forms.owner(element);
    if (form == null) {
      throw new IllegalStateException(element + " has no form data: it is not a form or in one.");
    }
    return Forms.controls(form);
  }

  private static FormData add(FormData data, LiveElement control) {
    String name = control.attributeOrEmpty("name");
    CustomControl custom = control.custom();
    if (custom != null) {
      return data.withAll(custom.value().entries(name));
    }
    if (control.is(InputType.IMAGE)) {
      String prefix = name.isEmpty() ? "" : name + ".";
      return data.with(prefix + "x", "0").with(prefix + "y", "0");
    }
    if (name.isEmpty()
        || (control.is("input") && control.inputType().isCheckable() && !control.isChecked())) {
      return data;
    }
    FormData more = data;
    if (control.is("select")) {
      for (LiveElement option : control.control().selectedOptions()) {
        more = Forms.isDisabled(option) ? more : more.with(name, option.value());
      }
    } else if (control.is(InputType.FILE)) {
      for (FormFile file : control.files().isEmpty() ? List.of(NO_FILE) : control.files()) {
        more = more.with(name, file);
      }
    } else {
      more =
          more.with(
              name,
              control.is(InputType.SUBMIT) && !control.has("value") ? "Submit" : control.value());
    }
    return more;
  }
}
