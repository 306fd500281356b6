package dev.hookline.test.dom.internal.audit;

import dev.hookline.test.dom.internal.a11y.AccessibleNames;
import dev.hookline.test.dom.internal.a11y.Roles;
import dev.hookline.test.dom.internal.page.Page;
import dev.hookline.test.dom.internal.style.ComputedStyles;
import dev.hookline.test.dom.internal.tree.FlatTree;
import dev.hookline.test.dom.internal.tree.TreeElement;
import dev.hookline.test.dom.internal.tree.Whitespace;
import java.text.Normalizer;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** A person who uses speech says the words on a control, so its name must hold them in order. */
final class LabelInName {
  private static final Set<String> WIDGETS =
      Set.copyOf(
          Whitespace.tokens(
              """
              button checkbox gridcell link menuitem menuitemcheckbox menuitemradio option radio
              searchbox switch tab treeitem doc-backlink doc-biblioref doc-glossref doc-noteref"""));

  /** These hold a value or further controls, and are no part of the label around them. */
  private static final Set<String> APART =
      Set.of("combobox", "group", "listbox", "menu", "textbox");

  /** The scripts that put no space between words. Each of their characters counts as a word. */
  private static final String UNSPACED =
      "\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsThai}\\p{IsLao}\\p{IsKhmer}\\p{IsMyanmar}";

  private static final Pattern WORD =
      Pattern.compile(
          "[" + UNSPACED + "]|[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N}&&[^" + UNSPACED + "]]*");
  private static final Pattern ASIDE = Pattern.compile("\\([^()]*\\)|\u00ad");
  private static final Pattern ICON_FONT = Pattern.compile("(?i)[^,]*(icon|symbols|awesome)");

  private LabelInName() {}

  static void check(Target target) {
    TreeElement element = target.element();
    if (!WIDGETS.contains(target.role())
        || !(element.has("aria-label") || element.has("aria-labelledby"))) {
      return;
    }
    String shown = shownText(element);
    List<String> label = words(shown);
    if (label.isEmpty() || isSymbol(label)) {
      return;
    }
    String name = AccessibleNames.of(element);
    if (Collections.indexOfSubList(words(name), label) < 0 && Perception.isSeen(element)) {
      target.reportIfExposed(
          Rule.LABEL_IN_NAME,
          "It shows %s, but its name is %s.".formatted(Wording.quote(shown), Wording.quote(name)),
          "Start the name with the words that it shows, or let those words name it.");
    }
  }

  /** A lone letter is a picture, such as X for Close or B for Bold. */
  private static boolean isSymbol(List<String> label) {
    return label.size() == 1 && label.get(0).matches("\\p{Ll}");
  }

  private static List<String> words(String text) {
    String plain = Normalizer.normalize(ASIDE.matcher(text).replaceAll(""), Normalizer.Form.NFKC);
    // Going through upper case folds ß and ss together.
    String folded = plain.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
    return WORD.matcher(folded).results().map(word -> word.group()).toList();
  }

  private static String shownText(TreeElement element) {
    StringBuilder text = new StringBuilder();
    addShown(element, Page.of(element).styles(), text);
    return Whitespace.collapse(text);
  }

  private static void addShown(TreeElement element, ComputedStyles styles, StringBuilder text) {
    FlatTree.forEachChild(
        element,
        child -> {
          if (!styles.isUndisplayed(child)
              && !Perception.isOutOfSight(child)
              && !APART.contains(Roles.of(child))) {
            String display = styles.display(child);
            boolean runsOn = display.equals("inline") || display.equals("contents");
            String gap = runsOn && !child.is("br") ? "" : " ";
            addShown(child, styles, text.append(gap));
            text.append(gap);
          }
        },
        data -> text.append(showsWords(element, styles) ? data : " "));
  }

  /** An icon font draws a word such as "search" as a picture. */
  private static boolean showsWords(TreeElement element, ComputedStyles styles) {
    return styles.showsText(element)
        && styles.invisibleBy(element) == null
        && !ICON_FONT.matcher(styles.computed(element, "font-family")).lookingAt()
        && !element.attributeOrEmpty("class").contains("material-icons")
        && !element.attributeOrEmpty("class").contains("material-symbols");
  }
}
