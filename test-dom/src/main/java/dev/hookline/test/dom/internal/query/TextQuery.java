package dev.hookline.test.dom.internal.query;

import dev.hookline.test.dom.internal.page.Page;
import dev.hookline.test.dom.internal.style.ComputedStyles;
import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds elements by one kind of text. */
public record TextQuery(TextSource source, TextMatch sought) implements ElementQuery {
  @Override
  public List<String> textsOf(TreeElement element) {
    return source.textsOf(element);
  }

  @Override
  public @Nullable TreeElement hiddenBy(TreeElement element) {
    ComputedStyles styles = Page.of(element).styles();
    TreeElement hider = styles.hiddenBy(element);
    boolean hidesText =
        source == TextSource.TEXT && (!styles.showsText(element) || element.is("canvas"));
    return hider == null && hidesText ? element : hider;
  }

  @Override
  public String condition() {
    return source.phrase + " " + sought;
  }
}
