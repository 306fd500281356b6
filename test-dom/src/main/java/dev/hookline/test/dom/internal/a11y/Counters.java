package dev.hookline.test.dom.internal.a11y;

import dev.hookline.internal.css.CssToken;
import dev.hookline.internal.css.CssTokenizer;
import dev.hookline.test.dom.internal.page.Page;
import dev.hookline.test.dom.internal.style.ComputedStyles;
import dev.hookline.test.dom.internal.tree.FlatTree;
import dev.hookline.test.dom.internal.tree.QueryCache;
import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;

/** One CSS counter's values across a page, from one walk that is kept until the page changes. */
final class Counters implements FlatTree.Visitor {
  private static final String[] NUMERALS = "m cm d cd c xc l xl x ix v iv i".split(" ", -1);
  private static final int[] WORTH = {1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1};

  private static final QueryCache.Key<Counters> NAMED = new QueryCache.Key<>();

  private record Place(TreeElement element, String side) {}

  private final String name;
  private final ComputedStyles styles;
  private final long statesVersion;
  private final Map<Place, List<Integer>> values = new HashMap<>();

  /** The counters of this name that are in scope, outermost first. */
  private final List<Integer> open = new ArrayList<>();

  /** For each element that the walk is in, how many counters were open once it was entered. */
  private final Deque<Integer> scopes = new ArrayDeque<>();

  private Counters(String name, Page page) {
    this.name = name;
    styles = page.styles();
    statesVersion = styles.states().version();
    TreeElement html = page.tree().documentElement();
    if (enter(html)) {
      FlatTree.walk(html, this);
      leave(html);
    }
  }

  /** The values that a pseudo-element sees, outermost first, written in a counter style. */
  static List<String> at(TreeElement element, String side, String name, String style) {
    List<Integer> seen = of(name, Page.of(element)).values.get(new Place(element, side));
    return (seen == null || seen.isEmpty() ? List.of(0) : seen)
        .stream().map(value -> format(value, style)).toList();
  }

  private static Counters of(String name, Page page) {
    Counters counters = page.tree().cache().get(NAMED, name, () -> new Counters(name, page));
    if (counters.statesVersion == page.styles().states().version()) {
      return counters;
    }
    page.tree().cache().forget(NAMED, name);
    return of(name, page);
  }

  @Override
  public boolean enter(TreeElement element) {
    if (styles.isUndisplayed(element)) {
      return false;
    }
    apply(element, "", scopes.isEmpty() ? 0 : scopes.element());
    scopes.push(open.size());
    generate(element, "before", open.size());
    return true;
  }

  @Override
  public void leave(TreeElement element) {
    int own = scopes.pop();
    generate(element, "after", own);
    open.subList(own, open.size()).clear();
  }

  private void generate(TreeElement element, String side, int inherited) {
    if (GeneratedContent.exists(element, side)) {
      apply(element, side, inherited);
      values.put(new Place(element, side), List.copyOf(open));
    }
  }

  private void apply(TreeElement element, String side, int inherited) {
    amount(styles.computed(element, side, "counter-reset"), 0)
        .ifPresent(
            start -> {
              open.subList(inherited, open.size()).clear();
              open.add(start);
            });
    amount(styles.computed(element, side, "counter-increment"), 1)
        .ifPresent(step -> open.add(takeInnermost() + step));
    amount(styles.computed(element, side, "counter-set"), 0)
        .ifPresent(
            value -> {
              takeInnermost();
              open.add(value);
            });
  }

  private int takeInnermost() {
    return open.isEmpty() ? 0 : open.remove(open.size() - 1);
  }

  /** The number after this counter's name in a value such as {@code a 2 b}, if it is named. */
  private OptionalInt amount(String value, int fallback) {
    List<String> words =
        CssToken.withoutBlanks(CssTokenizer.tokenize(value)).stream().map(CssToken::value).toList();
    int at = words.lastIndexOf(name);
    if (at < 0) {
      return OptionalInt.empty();
    }
    boolean given = at + 1 < words.size() && words.get(at + 1).matches("[+-]?\\d{1,9}");
    return OptionalInt.of(given ? Integer.parseInt(words.get(at + 1)) : fallback);
  }

  private static String format(int value, String style) {
    StringBuilder text = new StringBuilder();
    if (value > 0 && (style.endsWith("-alpha") || style.endsWith("-latin"))) {
      for (int rest = value; rest > 0; rest = (rest - 1) / 26) {
        text.insert(0, (char) ('a' + (rest - 1) % 26));
      }
    } else if (value > 0 && value < 4000 && style.endsWith("-roman")) {
      for (int i = 0, rest = value; rest > 0; rest %= WORTH[i++]) {
        text.append(NUMERALS[i].repeat(rest / WORTH[i]));
      }
    } else if (!style.equals("none")) {
      boolean padded = style.equals("decimal-leading-zero") && value >= 0 && value < 10;
      text.append(padded ? "0" : "").append(value);
    }
    return style.startsWith("upper") ? text.toString().toUpperCase(Locale.ROOT) : text.toString();
  }
}
