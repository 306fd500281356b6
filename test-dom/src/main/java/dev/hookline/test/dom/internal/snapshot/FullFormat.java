package dev.hookline.test.dom.internal.snapshot;

import dev.hookline.test.dom.internal.a11y.AccessibleDescription;
import dev.hookline.test.dom.internal.a11y.AccessibleNames;
import dev.hookline.test.dom.internal.a11y.Exposure;
import dev.hookline.test.dom.internal.a11y.Labels;
import dev.hookline.test.dom.internal.a11y.Roles;
import dev.hookline.test.dom.internal.a11y.WidgetStates;
import dev.hookline.test.dom.internal.query.AriaState;
import dev.hookline.test.dom.internal.tree.TreeElement;
import dev.hookline.test.dom.internal.tree.Whitespace;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Version 2: Chromium's roles and names, with every state that is not at its default. */
record FullFormat() implements TreeFormat {
  private static final List<String> KEYWORDS =
      List.of("sort", "haspopup", "autocomplete", "orientation", "live", "atomic", "relevant");
  private static final List<String> NUMBERS =
      List.of("posinset", "setsize", "rowindex", "colindex", "rowcount", "colcount");
  private static final List<String> TEXTS = List.of("valuetext", "roledescription", "keyshortcuts");
  private static final Set<String> DEFAULTS = Set.of("", "false", "none", "undefined");

  @Override
  public @Nullable String role(TreeElement element) {
    String role = Roles.of(element);
    String word = Lines.word(element, role);
    if (word != null || role.equals("none")) {
      return word;
    }
    // A plain element that is, say, a live region needs a line to show that on.
    boolean hasAria =
        element.attributes().keySet().stream().anyMatch(name -> name.startsWith("aria-"));
    return hasAria && !(states(element).isEmpty() && name(element).isEmpty()) ? "generic" : null;
  }

  @Override
  public String name(TreeElement element) {
    return AccessibleNames.of(element);
  }

  @Override
  public List<String> states(TreeElement element) {
    List<String> states = Lines.mainStates(element);
    addWord(states, "valuemin", AriaState.VALUEMIN.of(element));
    addWord(states, "valuemax", AriaState.VALUEMAX.of(element));
    addFlag(states, "disabled", WidgetStates.isDisabled(element));
    addFlag(states, "required", WidgetStates.isRequired(element));
    addFlag(states, "readonly", WidgetStates.isReadOnly(element));
    addWord(states, "invalid", WidgetStates.invalid(element));
    addFlag(states, "modal", WidgetStates.isModal(element));
    addFlag(
        states,
        "multiline",
        element.is("textarea") || element.attributeIs("aria-multiline", "true"));
    addFlag(states, "multiselectable", WidgetStates.isMultiselectable(element));
    for (String name : KEYWORDS) {
      String value = element.attributeOrEmpty("aria-" + name).toLowerCase(Locale.ROOT);
      addWord(states, name, name.equals("haspopup") && value.equals("true") ? "menu" : value);
    }
    NUMBERS.forEach(name -> addWord(states, name, element.attribute("aria-" + name)));
    addSpan(states, "rowspan", element);
    addSpan(states, "colspan", element);
    addText(states, "value", Lines.value(element));
    TEXTS.forEach(name -> addText(states, name, element.attributeOrEmpty("aria-" + name)));
    addReferences(states, "activedescendant", element);
    addReferences(states, "controls", element);
    addReferences(states, "details", element);
    addText(states, "placeholder", placeholder(element));
    addText(states, "description", AccessibleDescription.of(element));
    addText(states, "errormessage", errorMessage(element));
    addText(
        states, "url", Roles.of(element).equals("link") ? element.attributeOrEmpty("href") : "");
    return states;
  }

  private static void addFlag(List<String> states, String name, boolean on) {
    if (on) {
      states.add(name);
    }
  }

  private static void addWord(List<String> states, String name, @Nullable String value) {
    String word = value == null ? "" : Whitespace.collapse(value);
    if (!DEFAULTS.contains(word)) {
      states.add(word.equals("true") ? name : name + "=" + word);
    }
  }

  private static void addText(List<String> states, String name, String text) {
    if (!text.isEmpty()) {
      states.add(name + "=" + Lines.quote(text));
    }
  }

  private static void addSpan(List<String> states, String name, TreeElement element) {
    int span =
        element.intAttribute(element.is("td") || element.is("th") ? name : "aria-" + name, 1);
    addWord(states, name, span == 1 ? null : String.valueOf(span));
  }

  /** Ids are often generated, so an element is given by its role and name. */
  private static void addReferences(List<String> states, String name, TreeElement element) {
    for (TreeElement target : shownReferences(element, name)) {
      String role = Objects.requireNonNullElse(Lines.word(target, Roles.of(target)), "generic");
      String label = AccessibleNames.of(target);
      states.add(name + "=" + role + (label.isEmpty() ? "" : " " + Lines.quote(label)));
    }
  }

  private static List<TreeElement> shownReferences(TreeElement element, String name) {
    return Labels.references(element, "aria-" + name).stream()
        .filter(target -> Exposure.hiddenBy(target) == null)
        .toList();
  }

  private String placeholder(TreeElement element) {
    boolean isOwn = element.isControl() && element.has("placeholder");
    String text =
        Whitespace.collapse(element.attributeOrEmpty(isOwn ? "placeholder" : "aria-placeholder"));
    return text.isEmpty() || text.equals(name(element)) ? "" : text;
  }

  private static String errorMessage(TreeElement element) {
    List<TreeElement> messages = shownReferences(element, "errormessage");
    return messages.isEmpty() || WidgetStates.invalid(element).equals("false")
        ? ""
        : AccessibleNames.ofReferences(messages, element);
  }
}
