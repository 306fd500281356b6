package dev.hookline.internal.server;

import dev.hookline.Subscription;
import dev.hookline.html.Element;
import dev.hookline.html.Mutation;
import dev.hookline.internal.dom.Browser;
import java.net.URI;
import java.util.List;
import java.util.concurrent.CompletionStage;
import java.util.function.Consumer;

/** A window that has only an address. No effect or handler runs here to ask for anything else. */
record ServerBrowser(URI url) implements Browser {
  @Override
  public boolean matchesMedia(String query) {
    return false;
  }

  @Override
  public void navigate(String url, boolean replace) {
    throw notHere();
  }

  @Override
  public boolean isOwn(String url) {
    throw notHere();
  }

  @Override
  public void go(int steps) {
    throw notHere();
  }

  @Override
  public Subscription watchUrl(Runnable changed) {
    throw notHere();
  }

  @Override
  public Subscription watchMedia(String query, Runnable changed) {
    throw notHere();
  }

  @Override
  public Subscription watchSize(Element element, Consumer<Element.Bounds> sized) {
    throw notHere();
  }

  @Override
  public Subscription watchInView(Element element, Consumer<Boolean> inView) {
    throw notHere();
  }

  @Override
  public Subscription watchMutations(Element element, Consumer<List<Mutation>> changed) {
    throw notHere();
  }

  @Override
  public CompletionStage<String> copy(String text) {
    throw notHere();
  }

  private static IllegalStateException notHere() {
    return new IllegalStateException(
        "A server has no window to act on. Do this in an effect or a handler, not in a render.");
  }
}
