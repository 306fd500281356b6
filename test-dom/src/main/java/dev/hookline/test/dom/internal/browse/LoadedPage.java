package dev.hookline.test.dom.internal.browse;

import dev.hookline.internal.text.Unicode;
import dev.hookline.test.dom.http.SiteResponse;
import dev.hookline.test.dom.internal.fetch.ReferrerPolicy;
import dev.hookline.test.dom.internal.load.HtmlLoader;
import dev.hookline.test.dom.internal.page.Page;
import dev.hookline.test.dom.internal.tree.TreeElement;
import dev.hookline.test.dom.internal.url.WebUrl;
import dev.hookline.test.dom.internal.window.Address;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.jsoup.nodes.Entities;
import org.jspecify.annotations.Nullable;

/** A page that was filled from a response, with what the response says of its requests. */
record LoadedPage(Page page, Charset charset, ReferrerPolicy policy, @Nullable Refresh refresh) {
  /** Fills an empty page. What is not HTML is shown as text. */
  static LoadedPage fill(Page page, SiteResponse response) {
    byte[] bytes = response.body();
    Charset charset = Encodings.ofPage(bytes, Responses.header(response, "Content-Type"));
    String text = new String(bytes, charset);
    page.styles().disableScripting();
    HtmlLoader.load(
        Responses.isHtml(response) ? text : "<pre>\n" + Entities.escape(Unicode.withoutMark(text)),
        page);

    page.setWhole(Responses.isHtml(response));
    ReferrerPolicy policy = ReferrerPolicy.DEFAULT.overriddenBy(response);
    List<String> refreshes = new ArrayList<>(response.headers().getOrDefault("Refresh", List.of()));
    for (TreeElement meta : page.tree().documentElement().descendants(found -> found.is("meta"))) {
      if (meta.attributeIs("name", "referrer")) {
        policy = policy.overriddenByMeta(meta.attributeOrEmpty("content"));
      } else if (meta.attributeIs("http-equiv", "refresh")) {
        refreshes.add(meta.attributeOrEmpty("content"));
      }
    }
    return new LoadedPage(page, charset, policy, Refresh.soonest(refreshes));
  }

  Address address() {
    return page.window().address();
  }

  WebUrl url() {
    return address().url();
  }

  /** Where a link or a form's action with this text leads; null if it is malformed. */
  @Nullable WebUrl resolve(String text) {
    return address().resolve(Encodings.encodeQueryOf(text, charset));
  }

  /** Whether going there by GET only moves within this page. */
  boolean hasFragment(WebUrl other) {
    return other.fragment() != null && other.withFragment(null).equals(url().withFragment(null));
  }
}
