package dev.hookline.test.dom.internal.host;

import dev.hookline.test.dom.internal.code.FinderCode;
import dev.hookline.test.dom.internal.page.Page;
import dev.hookline.test.dom.internal.query.PageSearch;
import dev.hookline.test.dom.internal.query.TextMatch;
import dev.hookline.test.dom.internal.query.TextQuery;
import dev.hookline.test.dom.internal.query.TextSource;
import dev.hookline.test.dom.internal.tree.FlatTree;
import dev.hookline.test.internal.code.Language;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Searches with the queries behind the tests' finders. */
record SearchAdapter(Page page) implements ElementSearch {
  @Override
  public String expression(HostedElement element, Language language) {
    return new FinderCode(page, language).expression(ElementAdapter.unwrap(element), true);
  }

  @Override
  public @Nullable Finder byText(HostedElement element, Language language) {
    return finderOf(
        new FinderCode(page, language).by(TextSource.TEXT, ElementAdapter.unwrap(element)));
  }

  @Override
  public @Nullable Finder byName(HostedElement element, Language language) {
    return finderOf(new FinderCode(page, language).byName(ElementAdapter.unwrap(element)));
  }

  @Override
  public List<HostedElement> withText() {
    TextQuery anyText = new TextQuery(TextSource.TEXT, TextMatch.of((String text) -> true));
    return ElementAdapter.wrapAll(new PageSearch(anyText, false, page, null).matches());
  }

  @Override
  public List<HostedElement> visible() {
    return ElementAdapter.wrapAll(FlatTree.descendants(page.body(), page.styles()::isVisible));
  }

  @Override
  public String pageText() {
    return FlatTree.text(page.body());
  }

  private static @Nullable Finder finderOf(FinderCode.@Nullable Written written) {
    return written == null
        ? null
        : new Finder(written.source(), () -> written.search().matches().size());
  }
}
