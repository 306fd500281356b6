package dev.hookline.test.dom.internal.query;

import dev.hookline.test.dom.internal.page.Selectors;
import dev.hookline.test.dom.internal.style.selector.SelectorParser;
import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds elements, hidden ones too, by a CSS selector. */
public record CssQuery(String selector, Predicate<TreeElement> compiled) implements ElementQuery {
  public CssQuery(String selector) {
    this(selector, Selectors.compile(Objects.requireNonNull(selector, "The selector is null.")));
  }

  @Override
  public ElementQuery inside(TreeElement scope) {
    return SelectorParser.usesScope(selector)
        ? new CssQuery(selector, Selectors.compile(selector, scope))
        : this;
  }

  @Override
  public boolean considers(TreeElement element) {
    return compiled.test(element);
  }

  @Override
  public List<String> textsOf(TreeElement element) {
    return TextSource.TEXT.textsOf(element);
  }

  @Override
  public @Nullable TextMatch sought() {
    return null;
  }

  @Override
  public @Nullable TreeElement hiddenBy(TreeElement element) {
    return null;
  }

  @Override
  public String condition() {
    return "matches the selector \"" + selector + '"';
  }
}
