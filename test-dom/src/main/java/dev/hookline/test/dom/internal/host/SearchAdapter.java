package dev.hookline.test.dom.internal.host;

import dev.hookline.test.dom.DomTests;
import dev.hookline.test.dom.Finder;
import dev.hookline.test.dom.Role;
import dev.hookline.test.dom.RoleFinder;
import dev.hookline.test.dom.internal.code.FinderCode;
import dev.hookline.test.dom.internal.events.EventTarget;
import dev.hookline.test.dom.internal.page.Page;
import dev.hookline.test.dom.internal.query.ElementQuery;
import dev.hookline.test.dom.internal.query.RoleQuery;
import dev.hookline.test.dom.internal.query.TextMatch;
import dev.hookline.test.dom.internal.query.TextQuery;
import dev.hookline.test.dom.internal.query.TextSource;
import dev.hookline.test.dom.internal.tree.FlatTree;
import dev.hookline.test.internal.code.Language;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Searches with the queries behind the tests' finders. */
record SearchAdapter(Page page) implements ElementSearch {
  @Override
  public String expression(HostedElement element, Language language) {
    return new FinderCode(page, language).expression(ElementAdapter.unwrap(element), true);
  }

  @Override
  public List<Spelled> findersOf(HostedElement element, Language language) {
    return new FinderCode(page, language)
        .candidates(ElementAdapter.unwrap(element)).stream().map(SearchAdapter::spelled).toList();
  }

  @Override
  public Spelled byText(String text, Language language) {
    return spelled(new FinderCode(page, language).by(TextSource.TEXT, text));
  }

  @Override
  public @Nullable Spelled byRole(Role role, String name, Language language) {
    FinderCode.Written written = new FinderCode(page, language).byRole(role.toString(), name);
    return written == null ? null : spelled(written);
  }

  @Override
  public Spelled byCss(String selector, Language language) {
    return spelled(new FinderCode(page, language).byCss(selector));
  }

  @Override
  public List<HostedElement> visible() {
    return ElementAdapter.wrapAll(FlatTree.descendants(page.body(), page.styles()::isVisible));
  }

  @Override
  public String ownText(HostedElement element) {
    return TextMatch.normalise(
        String.join("", TextSource.TEXT.textsOf(ElementAdapter.unwrap(element))));
  }

  @Override
  public String text(HostedElement element) {
    return FlatTree.text(ElementAdapter.unwrap(element));
  }

  @Override
  public @Nullable HostedElement elementAt(Object origin) {
    return origin instanceof EventTarget target ? ElementAdapter.wrap(target.element()) : null;
  }

  private static Spelled spelled(FinderCode.Written written) {
    return new Spelled(
        written.source(),
        written.text(),
        finderOf(written.search().query(), written.text()),
        () -> ElementAdapter.wrapAll(written.search().matches()));
  }

  private static Finder finderOf(ElementQuery query, String text) {
    if (query instanceof RoleQuery byRole) {
      RoleFinder any = DomTests.byRole(Role.valueOf(byRole.role().toUpperCase(Locale.ROOT)));
      return text.isEmpty() ? any : any.named(text);
    }
    if (!(query instanceof TextQuery byText)) {
      return DomTests.byCss(text);
    }
    return switch (byText.source()) {
      case TEXT -> DomTests.byText(text);
      case LABEL -> DomTests.byLabel(text);
      case PLACEHOLDER -> DomTests.byPlaceholder(text);
      case DISPLAY_VALUE -> DomTests.byDisplayValue(text);
      case ALT_TEXT -> DomTests.byAltText(text);
      case TITLE -> DomTests.byTitle(text);
      case TEST_ID -> DomTests.byTestId(text);
    };
  }
}
