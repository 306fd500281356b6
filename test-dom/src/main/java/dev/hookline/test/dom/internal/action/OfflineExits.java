package dev.hookline.test.dom.internal.action;

import dev.hookline.test.dom.internal.events.BrowserEvents;
import dev.hookline.test.dom.internal.events.EventTarget;
import dev.hookline.test.dom.internal.events.Modifiers;
import dev.hookline.test.dom.internal.events.PageEvent;
import dev.hookline.test.dom.internal.page.Exits;
import dev.hookline.test.dom.internal.page.Page;
import dev.hookline.test.dom.internal.query.Descriptions;
import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The exits of a page that loads nothing. They note what a browser would have done. */
public record OfflineExits(LastAction action) implements Exits {
  private static final String ADVICE = ", since only a screen from visit(site, path) loads pages.";

  @Override
  public void follow(TreeElement link, Modifiers held) {
    // With a modifier, the link opens elsewhere or is saved.
    if (held.equals(Modifiers.NONE) && Page.of(link).window().fragments().follow(link)) {
      return;
    }
    String href = link.attributeOrEmpty("href");
    if (href.trim().toLowerCase(Locale.ROOT).startsWith("javascript:")) {
      action.noteScriptUrl(href);
    } else {
      action.note(
          "The link to \"" + Descriptions.shorten(href, 200) + "\" was not followed" + ADVICE);
    }
  }

  @Override
  public void submit(TreeElement form, @Nullable TreeElement submitter) {
    // A component that handles the submission has no need of a server.
    if (!EventTarget.of(form).isHeard(PageEvent.of(BrowserEvents.SUBMIT))) {
      action.note("The form was not sent anywhere" + ADVICE);
    }
  }
}
