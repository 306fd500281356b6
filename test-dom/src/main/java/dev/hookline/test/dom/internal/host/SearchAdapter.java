package dev.hookline.test.dom.internal.host;

import dev.hookline.test.dom.Role;
import dev.hookline.test.dom.internal.page.Page;
import dev.hookline.test.dom.internal.query.CssQuery;
import dev.hookline.test.dom.internal.query.ElementQuery;
import dev.hookline.test.dom.internal.query.PageSearch;
import dev.hookline.test.dom.internal.query.RoleQuery;
import dev.hookline.test.dom.internal.query.TextMatch;
import dev.hookline.test.dom.internal.query.TextQuery;
import dev.hookline.test.dom.internal.query.TextSource;
import dev.hookline.test.dom.internal.tree.FlatTree;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Searches with the queries behind the tests' finders. */
record SearchAdapter(Page page) implements ElementSearch {
  @Override
  public List<HostedElement> byText(TextKind kind, String text) {
    return matches(new TextQuery(sourceOf(kind), TextMatch.of(text)));
  }

  @Override
  public List<HostedElement> byRole(Role role, @Nullable String name) {
    RoleQuery query = new RoleQuery(role.toString(), null, List.of());
    return matches(name == null ? query : query.named(TextMatch.of(name)));
  }

  @Override
  public List<HostedElement> byCss(String selector) {
    return matches(new CssQuery(selector));
  }

  @Override
  public @Nullable String textOf(TextKind kind, HostedElement element) {
    return sourceOf(kind).textsOf(ElementAdapter.unwrap(element)).stream()
        .map(TextMatch::normalise)
        .filter(text -> !text.isEmpty())
        .findFirst()
        .orElse(null);
  }

  @Override
  public List<HostedElement> withText() {
    return matches(new TextQuery(TextSource.TEXT, TextMatch.of((String text) -> true)));
  }

  @Override
  public List<HostedElement> visible() {
    return ElementAdapter.wrapAll(FlatTree.descendants(page.body(), page.styles()::isVisible));
  }

  @Override
  public String pageText() {
    return FlatTree.text(page.body());
  }

  private List<HostedElement> matches(ElementQuery query) {
    boolean hiddenToo = query instanceof CssQuery;
    return ElementAdapter.wrapAll(new PageSearch(query, hiddenToo, page, null).matches());
  }

  private static TextSource sourceOf(TextKind kind) {
    return switch (kind) {
      case TEXT -> TextSource.TEXT;
      case LABEL -> TextSource.LABEL;
      case PLACEHOLDER -> TextSource.PLACEHOLDER;
      case TEST_ID -> TextSource.TEST_ID;
    };
  }
}
