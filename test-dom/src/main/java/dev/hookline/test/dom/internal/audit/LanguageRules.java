package dev.hookline.test.dom.internal.audit;

import dev.hookline.test.dom.internal.a11y.AccessibleDescription;
import dev.hookline.test.dom.internal.a11y.AccessibleNames;
import dev.hookline.test.dom.internal.page.Page;
import dev.hookline.test.dom.internal.tree.FlatTree;
import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.ArrayList;
import java.util.List;

/** A {@code lang} attribute in the body must name a language, if any text takes it from there. */
final class LanguageRules {
  static final String FIX = "Use a language tag, such as \"en\" or \"pt-BR\".";

  private LanguageRules() {}

  static void check(Target target) {
    TreeElement element = target.element();
    String tag = element.attributeOrEmpty("lang");
    if (!tag.isEmpty()
        && !element.isSvg()
        && element.tree().body().contains(element)
        && !LanguageTags.isKnown(tag)
        && givesLanguageToText(element)) {
      target.report(Rule.LANG_VALUE, describeUnknown(element), FIX);
    }
  }

  static String describeUnknown(TreeElement element) {
    return Wording.attribute(element, "lang") + " names no known language.";
  }

  private static boolean givesLanguageToText(TreeElement element) {
    List<TreeElement> heirs = new ArrayList<>(List.of(element));
    FlatTree.walk(element, child -> child.attributeOrEmpty("lang").isEmpty() && heirs.add(child));
    return heirs.stream().anyMatch(LanguageRules::hasText);
  }

  /** A name that comes from the content is left aside, since that may have its own language. */
  private static boolean hasText(TreeElement element) {
    if (Ownership.hasOwnText(element) && Page.of(element).styles().showsText(element)) {
      return Perception.isSeenOrExposed(element);
    }
    String name = AccessibleNames.of(element);
    String own = name.equals(AccessibleNames.ofContent(element)) ? "" : name;
    return !Perception.isBlank(own + AccessibleDescription.of(element))
        && Perception.isExposed(element);
  }
}
