package dev.hookline.test.dom.internal.page;

import dev.hookline.html.Element;
import dev.hookline.html.EventType;
import dev.hookline.html.Handler;
import dev.hookline.test.dom.internal.tree.TreeElement;
import dev.hookline.test.dom.internal.tree.Whitespace;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.xml.sax.SAXException;

/**
 * A page of plain HTML for tests, in which {@code <x-shadow>} stands for its parent's shadow root.
 */
public final class TestPage {
  public final List<String> log = new ArrayList<>();
  public final List<Throwable> errors = new ArrayList<>();
  public final Page page;
  public Runnable onSettle = () -> {};
  private final Map<String, TreeElement> ids = new HashMap<>();

  public TestPage(String html) {
    page = new Page(errors::add, () -> onSettle.run(), Runnable::run);
    TreeElement body = page.body();
    try {
      body.node().parseHtmlSnippet(html);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (SAXException e) {
      throw new IllegalArgumentException(e);
    }
    List<TreeElement> all = body.descendants(element -> true);
    for (TreeElement element : all) {
      ids.put(element.attribute("id"), element);
      if (element.is("x-shadow")) {
        Object root = page.attachShadow(element.parent(), element.has("delegates"));
        while (element.lastChild() != null) {
          page.insert(root, element.lastChild(), null);
        }
        page.remove(element);
      }
    }
  }

  /** The element with this id, in whichever tree. */
  public TreeElement get(String id) {
    return Objects.requireNonNull(ids.get(id), id);
  }

  /** Logs {@code TYPE TARGET} for these events, as the document sees them. */
  public TestPage record(String types) {
    for (String type : Whitespace.tokens(types)) {
      page.events()
          .document()
          .on(
              EventType.named(type).capture(),
              event -> log.add((type + " " + id(event.target()) + " " + event.key()).strip()));
    }
    return this;
  }

  public void on(String id, String type, Handler<Object> handler) {
    get(id).handle().on(EventType.named(type), handler);
  }

  public String focused() {
    return id(page.focus().current());
  }

  public static String id(TreeElement element) {
    return id(element == null ? null : element.handle());
  }

  public static String id(Element element) {
    return element == null
        ? "none"
        : Objects.requireNonNullElse(element.attribute("id"), element.tag());
  }
}
