package dev.hookline.test.dom.internal.browse;

import dev.hookline.test.dom.http.SiteResponse;
import dev.hookline.test.dom.internal.fetch.Fetched;
import dev.hookline.test.dom.internal.url.WebUrl;
import dev.hookline.test.dom.internal.window.SessionHistory;
import java.util.function.BiConsumer;

/** A document in the history. It keeps what is needed to show it again, but not its page. */
final class Visit implements SessionHistory.Document {
  private final BiConsumer<Visit, WebUrl> onReturn;

  /** The request that the response came from, and the redirects before it. */
  Fetched fetched;

  SiteResponse response;

  SavedFields fields = SavedFields.NONE;

  Visit(Fetched fetched, SiteResponse response, BiConsumer<Visit, WebUrl> onReturn) {
    this.fetched = fetched;
    this.response = response;

    this.onReturn = onReturn;
  }

  @Override
  public void traversedTo(WebUrl url) {
    onReturn.accept(this, url);
  }
}
