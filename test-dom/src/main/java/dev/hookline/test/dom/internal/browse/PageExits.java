package dev.hookline.test.dom.internal.browse;

import dev.hookline.test.dom.internal.action.LastAction;
import dev.hookline.test.dom.internal.events.Modifiers;
import dev.hookline.test.dom.internal.fetch.ReferrerPolicy;
import dev.hookline.test.dom.internal.fetch.Request;
import dev.hookline.test.dom.internal.forms.FormEntries;
import dev.hookline.test.dom.internal.page.Exits;
import dev.hookline.test.dom.internal.tree.TreeElement;
import dev.hookline.test.dom.internal.url.CharsetLabels;
import dev.hookline.test.dom.internal.url.Origins;
import dev.hookline.test.dom.internal.url.WebUrl;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Turns the links that are followed and the forms that are sent on one page into navigations. */
record PageExits(LoadedPage from, LastAction action, Consumer<Navigation> go) implements Exits {
  private static final Set<String> SAME_WINDOW = Set.of("", "_self", "_top", "_parent");

  @Override
  public void follow(TreeElement link, Modifiers held) {
    WebUrl url = resolve(link.attributeOrEmpty("href"));
    String target = targetOr(link.attributeOrEmpty("target"));
    if (url == null || isFrame(target)) {
      return;
    }
    ReferrerPolicy policy = from.policy().overriddenBy(link.attributeOrEmpty("referrerpolicy"));
    Request request = Request.from(from.url(), policyOf(link, policy), url, null);
    boolean isOwn = Origins.isSameOrigin(url, from.url()) || url.scheme().equals("data");
    if (held.alt() || (link.has("download") && isOwn)) {
      go.accept(
          new Navigation(request, Navigation.Kind.PUSH, link.attributeOrEmpty("download"), false));
    } else {
      navigate(request, held.equals(Modifiers.NONE) ? target : "_blank", true);
    }
  }

  @Override
  public void submit(TreeElement form, @Nullable TreeElement submitter) {
    String written = setting("action", form, submitter);
    WebUrl url = written.isBlank() ? from.url() : resolve(written);
    String target = targetOr(setting("target", form, submitter));
    if (url == null || isFrame(target)) {
      return;
    }
    Charset charset = charsetOf(form);
    FormEncoder encoder =
        new FormEncoder(
            FormEntries.inOrder(form, submitter, CharsetLabels.webName(charset)),
            charset,
            form.attributeIs("method", "post"));
    String enctype = setting("enctype", form, submitter);
    // Chromium ignores a form's "noreferrer" within one window.
    ReferrerPolicy policy = isSameWindow(target) ? from.policy() : policyOf(form, from.policy());
    Request request =
        setting("method", form, submitter).equalsIgnoreCase("post")
            ? Request.from(from.url(), policy, url, encoder.body(enctype))
            : Request.from(from.url(), policy, url.withQuery(encoder.query(enctype)), null);
    navigate(request, target, false);
  }

  private void navigate(Request request, String target, boolean isLink) {
    boolean getsHere = request.body() == null && isSameWindow(target);
    if (getsHere && from.hasFragment(request.url())) {
      from.address().goToFragment(request.url());
    } else {
      boolean again = isLink && getsHere && request.url().equals(from.url());
      Navigation.Kind kind = again ? Navigation.Kind.REPLACE : Navigation.Kind.PUSH;
      go.accept(new Navigation(request, kind, null, !isLink && request.body() == null));
    }
  }

  /** Null, with a note of the reason, if it leads nowhere. */
  private @Nullable WebUrl resolve(String text) {
    WebUrl url = from.resolve(text);
    if (url == null) {
      action.note("Nothing was requested, because \"" + text + "\" is not a URL.");
    } else if (url.scheme().equals("javascript")) {
      action.noteScriptUrl(text);
      return null;
    }
    return url;
  }

  private static boolean isSameWindow(String target) {
    return SAME_WINDOW.contains(target.toLowerCase(Locale.ROOT));
  }

  private boolean isFrame(String target) {
    boolean isFrame =
        !target.isEmpty()
            && first(found -> found.is("iframe") && target.equals(found.attribute("name")))
                .isPresent();
    if (isFrame) {
      action.note(
          "Nothing was requested, because its target \""
              + target
              + "\" is a frame, and frames are not loaded.");
    }
    return isFrame;
  }

  private String targetOr(String own) {
    return !own.isEmpty()
        ? own
        : first(found -> found.is("base") && found.has("target"))
            .map(base -> base.attributeOrEmpty("target"))
            .orElse("");
  }

  private Optional<TreeElement> first(Predicate<TreeElement> test) {
    return from.page().tree().documentElement().descendants(test).stream().findFirst();
  }

  private static ReferrerPolicy policyOf(TreeElement element, ReferrerPolicy otherwise) {
    String[] relations = element.attributeOrEmpty("rel").toLowerCase(Locale.ROOT).split("\\s+", -1);
    return List.of(relations).contains("noreferrer") ? ReferrerPolicy.NO_REFERRER : otherwise;
  }

  /** The submitter's {@code formaction} or the like, or else the form's own attribute. */
  private static String setting(String name, TreeElement form, @Nullable TreeElement submitter) {
    String override = submitter == null ? null : submitter.attribute("form" + name);
    return override == null ? form.attributeOrEmpty(name) : override;
  }

  private Charset charsetOf(TreeElement form) {
    for (String label : form.attributeOrEmpty("accept-charset").split("[\\s,]+", -1)) {
      Charset charset = label.isEmpty() ? null : CharsetLabels.named(label);
      if (charset != null) {
        return Encodings.forOutput(charset);
      }
    }
    return Encodings.forOutput(from.charset());
  }
}
