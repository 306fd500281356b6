package dev.hookline.test.dom.internal.browse;

import dev.hookline.html.FormFile;
import dev.hookline.test.dom.internal.forms.FormControl;
import dev.hookline.test.dom.internal.forms.Forms;
import dev.hookline.test.dom.internal.page.Page;
import dev.hookline.test.dom.internal.tree.InputType;
import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** What the user left in a page's fields, which Back and Forward put there again. */
final class SavedFields {
  static final SavedFields NONE = new SavedFields(Map.of());

  /** Fields with the same tag, type and name are told apart by their order. */
  private final Map<String, List<Consumer<FormControl>>> byKind;

  private SavedFields(Map<String, List<Consumer<FormControl>>> byKind) {
    this.byKind = byKind;
  }

  static SavedFields of(Page page) {
    Map<String, List<Consumer<FormControl>>> byKind = new HashMap<>();
    for (TreeElement field : fields(page)) {
      byKind.computeIfAbsent(kind(field), key -> new ArrayList<>()).add(save(field));
    }
    return new SavedFields(byKind);
  }

  void restore(Page page) {
    if (byKind.isEmpty()) {
      return;
    }
    Map<String, Iterator<Consumer<FormControl>>> left = new HashMap<>();
    byKind.forEach((kind, states) -> left.put(kind, states.iterator()));
    for (TreeElement field : fields(page)) {
      Iterator<Consumer<FormControl>> states = left.get(kind(field));
      if (states != null && states.hasNext()) {
        states.next().accept(FormControl.of(field));
      }
    }
  }

  private static Consumer<FormControl> save(TreeElement field) {
    FormControl control = FormControl.of(field);
    if (field.is("select")) {
      List<String> chosen = control.selectedValues();
      return again -> again.setValues(chosen);
    }
    if (field.is(InputType.FILE)) {
      List<FormFile> files = control.files();
      return again -> again.setFiles(files);
    }
    if (field.is("input") && field.inputType().isCheckable()) {
      boolean checked = control.isChecked();
      return again -> again.setChecked(checked);
    }
    String value = control.value();
    // A field that the user has not touched shows what the site says now.
    return control.hasOwnValue() ? again -> again.setValue(value) : again -> {};
  }

  private static List<TreeElement> fields(Page page) {
    return page.body().descendants(field -> isKept(field) && !optsOut(field));
  }

  private static boolean isKept(TreeElement field) {
    return field.is("input")
        ? !field.inputType().isButton()
            && !field.is(InputType.PASSWORD)
            && !field.is(InputType.HIDDEN)
        : field.is("select") || field.is("textarea");
  }

  private static boolean optsOut(TreeElement field) {
    TreeElement source = field.has("autocomplete") ? field : Forms.owner(field);
    return source != null && source.attributeIs("autocomplete", "off");
  }

  private static String kind(TreeElement field) {
    return field.tag() + " " + field.inputType() + " " + field.attributeOrEmpty("name");
  }
}
