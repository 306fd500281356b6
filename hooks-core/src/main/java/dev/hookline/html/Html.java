package dev.hookline.html;

import dev.hookline.internal.node.ElementSpec;
import dev.hookline.internal.node.MarkupNames;
import dev.hookline.internal.node.NodeSpec;
import dev.hookline.signal.Signal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A builder for each HTML element. Meant for {@code import static dev.hookline.html.Html.*}.
 *
 * <pre>{@code
 * return div(h1("Basket"), items.isEmpty() ? p("Nothing yet") : ul(each(items, item -> li(item))));
 * }</pre>
 *
 * <p>A builder takes text, nodes or signals. Text is never parsed, and a null child shows nothing.
 * Add attributes and listeners with the methods of {@link Tag}.
 */
public final class Html {
  private Html() {}

  /** Text, to mix among other nodes. */
  public static Node text(String text) {
    return new Nodes.Text(text);
  }

  /**
   * A child, or an attribute's value, that changes with no render when a signal that {@code
   * supplier} reads does. As a child, a node is shown as it is and anything else as text. A signal
   * is a supplier, so this also mixes one among other nodes.
   */
  public static Node live(Supplier<? extends @Nullable Object> supplier) {
    return new Nodes.Following(supplier);
  }

  /** Nodes with no element around them. */
  public static Fragment fragment(@Nullable Node... children) {
    return new Nodes.Group(null, NodeSpec.allOf(children));
  }

  /**
   * Parses HTML into nodes, which are patched in place like any others. Nothing in it is escaped or
   * refused, so it must never hold a user's text: {@link #markup} is for that.
   */
  public static Fragment raw(String html) {
    return TemplateParser.parseRaw(Objects.requireNonNull(html, "The HTML is null.")).fill();
  }

  /**
   * Parses HTML in which each {@code {}} stands for the next value. Values are never parsed. Among
   * elements, one is text, a node or an {@code Iterable} of them. In an attribute it is as for
   * {@link Tag#attr}, or else a component's prop, a {@link Handler} for {@code onclick} and the
   * like, a {@code key}, a {@code ref}, or a property such as {@code .value}. Anywhere else it is
   * refused.
   *
   * <p>The template itself is trusted, as for {@link #raw}. So is a Kotlin {@code $name} in it.
   */
  public static Fragment markup(String template, @Nullable Object... values) {
    return Template.of(Objects.requireNonNull(template, "The template is null.")).fill(values);
  }

  /** A node for each item. Give each a key if the items can move, come or go. */
  public static <T extends @Nullable Object> Fragment each(
      Iterable<T> items, Function<? super T, ? extends @Nullable Node> node) {
    List<NodeSpec> nodes = new ArrayList<>();
    for (T item : items) {
      nodes.add(NodeSpec.of(node.apply(item)));
    }
    return new Nodes.Group(null, nodes.toArray(NodeSpec.NONE));
  }

  /**
   * Shows {@code fallback} in place of {@code children} while the render of any component among
   * them is suspended. They stay mounted and keep their state, but their nodes are out of the page.
   */
  public static Node suspense(@Nullable Node fallback, @Nullable Node... children) {
    return new Nodes.Suspense(NodeSpec.of(fallback), NodeSpec.allOf(children));
  }

  /**
   * Shows {@code children} at the end of {@code <body>}, clear of what their owner would clip or
   * cover. They keep the owner's context and error boundary, and go when it goes. Their events
   * bubble through the body, not through the owner. A server leaves them out.
   */
  public static Fragment portal(@Nullable Node... children) {
    return new Nodes.Portal(null, NodeSpec.allOf(children));
  }

  /**
   * A named component's own element, for its render to return. The attributes, styles and listeners
   * go on that element, where the parent's attributes win; the children are what it shows.
   */
  public static ElementNode host(@Nullable Node... children) {
    return Nodes.element(ElementSpec.HOST, children);
  }

  /** A component's own element, showing text. */
  public static ElementNode host(String text) {
    return Nodes.element(ElementSpec.HOST, text);
  }

  /** Any element around nodes. */
  public static ElementNode element(String tag, @Nullable Node... children) {
    return Nodes.element(
        Scripts.refuseContent(MarkupNames.tag(tag), children.length > 0), children);
  }

  /** Any element around text. */
  public static ElementNode element(String tag, String text) {
    return Nodes.element(Scripts.refuseContent(MarkupNames.tag(tag), true), text);
  }

  /** {@code <a>} around nodes. */
  public static ElementNode a(@Nullable Node... children) {
    return Nodes.element("a", children);
  }

  /** {@code <a>} around text. */
  public static ElementNode a(String text) {
    return Nodes.element("a", text);
  }

  /** {@code <a>} around signals. */
  public static ElementNode a(Signal<?> first, Signal<?>... more) {
    return Nodes.element("a", first, more);
  }

  /** {@code <abbr>} around nodes. */
  public static ElementNode abbr(@Nullable Node... children) {
    return Nodes.element("abbr", children);
  }

  /** {@code <abbr>} around text. */
  public static ElementNode abbr(String text) {
    return Nodes.element("abbr", text);
  }

  /** {@code <abbr>} around signals. */
  public static ElementNode abbr(Signal<?> first, Signal<?>... more) {
    return Nodes.element("abbr", first, more);
  }

  /** {@code <address>} around nodes. */
  public static ElementNode address(@Nullable Node... children) {
    return Nodes.element("address", children);
  }

  /** {@code <address>} around text. */
  public static ElementNode address(String text) {
    return Nodes.element("address", text);
  }

  /** {@code <address>} around signals. */
  public static ElementNode address(Signal<?> first, Signal<?>... more) {
    return Nodes.element("address", first, more);
  }

  /** {@code <area>}, which has no children. */
  public static ElementNode area() {
    return Nodes.element("area");
  }

  /** {@code <article>} around nodes. */
  public static ElementNode article(@Nullable Node... children) {
    return Nodes.element("article", children);
  }

  /** {@code <article>} around text. */
  public static ElementNode article(String text) {
    return Nodes.element("article", text);
  }

  /** {@code <article>} around signals. */
  public static ElementNode article(Signal<?> first, Signal<?>... more) {
    return Nodes.element("article", first, more);
  }

  /** {@code <aside>} around nodes. */
  public static ElementNode aside(@Nullable Node... children) {
    return Nodes.element("aside", children);
  }

  /** {@code <aside>} around text. */
  public static ElementNode aside(String text) {
    return Nodes.element("aside", text);
  }

  /** {@code <aside>} around signals. */
  public static ElementNode aside(Signal<?> first, Signal<?>... more) {
    return Nodes.element("aside", first, more);
  }

  /** {@code <audio>} around nodes. */
  public static ElementNode audio(@Nullable Node... children) {
    return Nodes.element("audio", children);
  }

  /** {@code <b>} around nodes. */
  public static ElementNode b(@Nullable Node... children) {
    return Nodes.element("b", children);
  }

  /** {@code <b>} around text. */
  public static ElementNode b(String text) {
    return Nodes.element("b", text);
  }

  /** {@code <b>} around signals. */
  public static ElementNode b(Signal<?> first, Signal<?>... more) {
    return Nodes.element("b", first, more);
  }

  /** {@code <bdi>} around nodes. */
  public static ElementNode bdi(@Nullable Node... children) {
    return Nodes.element("bdi", children);
  }

  /** {@code <bdi>} around text. */
  public static ElementNode bdi(String text) {
    return Nodes.element("bdi", text);
  }

  /** {@code <bdi>} around signals. */
  public static ElementNode bdi(Signal<?> first, Signal<?>... more) {
    return Nodes.element("bdi", first, more);
  }

  /** {@code <bdo>} around nodes. */
  public static ElementNode bdo(@Nullable Node... children) {
    return Nodes.element("bdo", children);
  }

  /** {@code <bdo>} around text. */
  public static ElementNode bdo(String text) {
    return Nodes.element("bdo", text);
  }

  /** {@code <bdo>} around signals. */
  public static ElementNode bdo(Signal<?> first, Signal<?>... more) {
    return Nodes.element("bdo", first, more);
  }

  /** {@code <blockquote>} around nodes. */
  public static ElementNode blockquote(@Nullable Node... children) {
    return Nodes.element("blockquote", children);
  }

  /** {@code <blockquote>} around text. */
  public static ElementNode blockquote(String text) {
    return Nodes.element("blockquote", text);
  }

  /** {@code <blockquote>} around signals. */
  public static ElementNode blockquote(Signal<?> first, Signal<?>... more) {
    return Nodes.element("blockquote", first, more);
  }

  /** {@code <br>}, which has no children. */
  public static ElementNode br() {
    return Nodes.element("br");
  }

  /** {@code <button>} around nodes. */
  public static ElementNode button(@Nullable Node... children) {
    return Nodes.element("button", children);
  }

  /**
   * {@code <button>} around text.
   *
   * <pre>{@code
   * return button("Save").type("submit").disabled(items.isEmpty());
   * }</pre>
   *
   * <p>This never throws, and null shows nothing.
   *
   * @param text shown as it is, and never parsed as HTML
   * @see Tag#onClick
   */
  public static ElementNode button(String text) {
    return Nodes.element("button", text);
  }

  /** {@code <button>} around signals. */
  public static ElementNode button(Signal<?> first, Signal<?>... more) {
    return Nodes.element("button", first, more);
  }

  /** {@code <canvas>} around nodes. */
  public static ElementNode canvas(@Nullable Node... children) {
    return Nodes.element("canvas", children);
  }

  /** {@code <caption>} around nodes. */
  public static ElementNode caption(@Nullable Node... children) {
    return Nodes.element("caption", children);
  }

  /** {@code <caption>} around text. */
  public static ElementNode caption(String text) {
    return Nodes.element("caption", text);
  }

  /** {@code <caption>} around signals. */
  public static ElementNode caption(Signal<?> first, Signal<?>... more) {
    return Nodes.element("caption", first, more);
  }

  /** {@code <cite>} around nodes. */
  public static ElementNode cite(@Nullable Node... children) {
    return Nodes.element("cite", children);
  }

  /** {@code <cite>} around text. */
  public static ElementNode cite(String text) {
    return Nodes.element("cite", text);
  }

  /** {@code <cite>} around signals. */
  public static ElementNode cite(Signal<?> first, Signal<?>... more) {
    return Nodes.element("cite", first, more);
  }

  /** {@code <code>} around nodes. */
  public static ElementNode code(@Nullable Node... children) {
    return Nodes.element("code", children);
  }

  /** {@code <code>} around text. */
  public static ElementNode code(String text) {
    return Nodes.element("code", text);
  }

  /** {@code <code>} around signals. */
  public static ElementNode code(Signal<?> first, Signal<?>... more) {
    return Nodes.element("code", first, more);
  }

  /** {@code <col>}, which has no children. */
  public static ElementNode col() {
    return Nodes.element("col");
  }

  /** {@code <colgroup>} around nodes. */
  public static ElementNode colgroup(@Nullable Node... children) {
    return Nodes.element("colgroup", children);
  }

  /** {@code <data>} around nodes. */
  public static ElementNode data(@Nullable Node... children) {
    return Nodes.element("data", children);
  }

  /** {@code <data>} around text. */
  public static ElementNode data(String text) {
    return Nodes.element("data", text);
  }

  /** {@code <data>} around signals. */
  public static ElementNode data(Signal<?> first, Signal<?>... more) {
    return Nodes.element("data", first, more);
  }

  /** {@code <datalist>} around nodes. */
  public static ElementNode datalist(@Nullable Node... children) {
    return Nodes.element("datalist", children);
  }

  /** {@code <dd>} around nodes. */
  public static ElementNode dd(@Nullable Node... children) {
    return Nodes.element("dd", children);
  }

  /** {@code <dd>} around text. */
  public static ElementNode dd(String text) {
    return Nodes.element("dd", text);
  }

  /** {@code <dd>} around signals. */
  public static ElementNode dd(Signal<?> first, Signal<?>... more) {
    return Nodes.element("dd", first, more);
  }

  /** {@code <del>} around nodes. */
  public static ElementNode del(@Nullable Node... children) {
    return Nodes.element("del", children);
  }

  /** {@code <del>} around text. */
  public static ElementNode del(String text) {
    return Nodes.element("del", text);
  }

  /** {@code <del>} around signals. */
  public static ElementNode del(Signal<?> first, Signal<?>... more) {
    return Nodes.element("del", first, more);
  }

  /** {@code <details>} around nodes. */
  public static ElementNode details(@Nullable Node... children) {
    return Nodes.element("details", children);
  }

  /** {@code <details>} around text. */
  public static ElementNode details(String text) {
    return Nodes.element("details", text);
  }

  /** {@code <details>} around signals. */
  public static ElementNode details(Signal<?> first, Signal<?>... more) {
    return Nodes.element("details", first, more);
  }

  /** {@code <dfn>} around nodes. */
  public static ElementNode dfn(@Nullable Node... children) {
    return Nodes.element("dfn", children);
  }

  /** {@code <dfn>} around text. */
  public static ElementNode dfn(String text) {
    return Nodes.element("dfn", text);
  }

  /** {@code <dfn>} around signals. */
  public static ElementNode dfn(Signal<?> first, Signal<?>... more) {
    return Nodes.element("dfn", first, more);
  }

  /** {@code <dialog>} around nodes. */
  public static ElementNode dialog(@Nullable Node... children) {
    return Nodes.element("dialog", children);
  }

  /** {@code <dialog>} around text. */
  public static ElementNode dialog(String text) {
    return Nodes.element("dialog", text);
  }

  /** {@code <dialog>} around signals. */
  public static ElementNode dialog(Signal<?> first, Signal<?>... more) {
    return Nodes.element("dialog", first, more);
  }

  /**
   * {@code <div>} around nodes.
   *
   * <pre>{@code
   * return div(h1("Basket"), items.isEmpty() ? p("Nothing yet") : null).id("basket");
   * }</pre>
   *
   * <p>This never throws: a null child shows nothing.
   *
   * @see #each
   */
  public static ElementNode div(@Nullable Node... children) {
    return Nodes.element("div", children);
  }

  /** {@code <div>} around text. */
  public static ElementNode div(String text) {
    return Nodes.element("div", text);
  }

  /** {@code <div>} around signals. */
  public static ElementNode div(Signal<?> first, Signal<?>... more) {
    return Nodes.element("div", first, more);
  }

  /** {@code <dl>} around nodes. */
  public static ElementNode dl(@Nullable Node... children) {
    return Nodes.element("dl", children);
  }

  /** {@code <dt>} around nodes. */
  public static ElementNode dt(@Nullable Node... children) {
    return Nodes.element("dt", children);
  }

  /** {@code <dt>} around text. */
  public static ElementNode dt(String text) {
    return Nodes.element("dt", text);
  }

  /** {@code <dt>} around signals. */
  public static ElementNode dt(Signal<?> first, Signal<?>... more) {
    return Nodes.element("dt", first, more);
  }

  /** {@code <em>} around nodes. */
  public static ElementNode em(@Nullable Node... children) {
    return Nodes.element("em", children);
  }

  /** {@code <em>} around text. */
  public static ElementNode em(String text) {
    return Nodes.element("em", text);
  }

  /** {@code <em>} around signals. */
  public static ElementNode em(Signal<?> first, Signal<?>... more) {
    return Nodes.element("em", first, more);
  }

  /** {@code <embed>}, which has no children. */
  public static ElementNode embed() {
    return Nodes.element("embed");
  }

  /** {@code <fieldset>} around nodes. */
  public static ElementNode fieldset(@Nullable Node... children) {
    return Nodes.element("fieldset", children);
  }

  /** {@code <figcaption>} around nodes. */
  public static ElementNode figcaption(@Nullable Node... children) {
    return Nodes.element("figcaption", children);
  }

  /** {@code <figcaption>} around text. */
  public static ElementNode figcaption(String text) {
    return Nodes.element("figcaption", text);
  }

  /** {@code <figcaption>} around signals. */
  public static ElementNode figcaption(Signal<?> first, Signal<?>... more) {
    return Nodes.element("figcaption", first, more);
  }

  /** {@code <figure>} around nodes. */
  public static ElementNode figure(@Nullable Node... children) {
    return Nodes.element("figure", children);
  }

  /** {@code <figure>} around text. */
  public static ElementNode figure(String text) {
    return Nodes.element("figure", text);
  }

  /** {@code <figure>} around signals. */
  public static ElementNode figure(Signal<?> first, Signal<?>... more) {
    return Nodes.element("figure", first, more);
  }

  /** {@code <footer>} around nodes. */
  public static ElementNode footer(@Nullable Node... children) {
    return Nodes.element("footer", children);
  }

  /** {@code <footer>} around text. */
  public static ElementNode footer(String text) {
    return Nodes.element("footer", text);
  }

  /** {@code <footer>} around signals. */
  public static ElementNode footer(Signal<?> first, Signal<?>... more) {
    return Nodes.element("footer", first, more);
  }

  /** {@code <form>} around nodes. */
  public static ElementNode form(@Nullable Node... children) {
    return Nodes.element("form", children);
  }

  /** {@code <h1>} around nodes. */
  public static ElementNode h1(@Nullable Node... children) {
    return Nodes.element("h1", children);
  }

  /** {@code <h1>} around text. */
  public static ElementNode h1(String text) {
    return Nodes.element("h1", text);
  }

  /** {@code <h1>} around signals. */
  public static ElementNode h1(Signal<?> first, Signal<?>... more) {
    return Nodes.element("h1", first, more);
  }

  /** {@code <h2>} around nodes. */
  public static ElementNode h2(@Nullable Node... children) {
    return Nodes.element("h2", children);
  }

  /** {@code <h2>} around text. */
  public static ElementNode h2(String text) {
    return Nodes.element("h2", text);
  }

  /** {@code <h2>} around signals. */
  public static ElementNode h2(Signal<?> first, Signal<?>... more) {
    return Nodes.element("h2", first, more);
  }

  /** {@code <h3>} around nodes. */
  public static ElementNode h3(@Nullable Node... children) {
    return Nodes.element("h3", children);
  }

  /** {@code <h3>} around text. */
  public static ElementNode h3(String text) {
    return Nodes.element("h3", text);
  }

  /** {@code <h3>} around signals. */
  public static ElementNode h3(Signal<?> first, Signal<?>... more) {
    return Nodes.element("h3", first, more);
  }

  /** {@code <h4>} around nodes. */
  public static ElementNode h4(@Nullable Node... children) {
    return Nodes.element("h4", children);
  }

  /** {@code <h4>} around text. */
  public static ElementNode h4(String text) {
    return Nodes.element("h4", text);
  }

  /** {@code <h4>} around signals. */
  public static ElementNode h4(Signal<?> first, Signal<?>... more) {
    return Nodes.element("h4", first, more);
  }

  /** {@code <h5>} around nodes. */
  public static ElementNode h5(@Nullable Node... children) {
    return Nodes.element("h5", children);
  }

  /** {@code <h5>} around text. */
  public static ElementNode h5(String text) {
    return Nodes.element("h5", text);
  }

  /** {@code <h5>} around signals. */
  public static ElementNode h5(Signal<?> first, Signal<?>... more) {
    return Nodes.element("h5", first, more);
  }

  /** {@code <h6>} around nodes. */
  public static ElementNode h6(@Nullable Node... children) {
    return Nodes.element("h6", children);
  }

  /** {@code <h6>} around text. */
  public static ElementNode h6(String text) {
    return Nodes.element("h6", text);
  }

  /** {@code <h6>} around signals. */
  public static ElementNode h6(Signal<?> first, Signal<?>... more) {
    return Nodes.element("h6", first, more);
  }

  /** {@code <header>} around nodes. */
  public static ElementNode header(@Nullable Node... children) {
    return Nodes.element("header", children);
  }

  /** {@code <header>} around text. */
  public static ElementNode header(String text) {
    return Nodes.element("header", text);
  }

  /** {@code <header>} around signals. */
  public static ElementNode header(Signal<?> first, Signal<?>... more) {
    return Nodes.element("header", first, more);
  }

  /** {@code <hgroup>} around nodes. */
  public static ElementNode hgroup(@Nullable Node... children) {
    return Nodes.element("hgroup", children);
  }

  /** {@code <hr>}, which has no children. */
  public static ElementNode hr() {
    return Nodes.element("hr");
  }

  /** {@code <i>} around nodes. */
  public static ElementNode i(@Nullable Node... children) {
    return Nodes.element("i", children);
  }

  /** {@code <i>} around text. */
  public static ElementNode i(String text) {
    return Nodes.element("i", text);
  }

  /** {@code <i>} around signals. */
  public static ElementNode i(Signal<?> first, Signal<?>... more) {
    return Nodes.element("i", first, more);
  }

  /** {@code <iframe>} around nodes. */
  public static ElementNode iframe(@Nullable Node... children) {
    return Nodes.element("iframe", children);
  }

  /** {@code <img>}, which has no children. */
  public static ElementNode img() {
    return Nodes.element("img");
  }

  /** {@code <input>}, which has no children. */
  public static ElementNode input() {
    return Nodes.element("input");
  }

  /** {@code <ins>} around nodes. */
  public static ElementNode ins(@Nullable Node... children) {
    return Nodes.element("ins", children);
  }

  /** {@code <ins>} around text. */
  public static ElementNode ins(String text) {
    return Nodes.element("ins", text);
  }

  /** {@code <ins>} around signals. */
  public static ElementNode ins(Signal<?> first, Signal<?>... more) {
    return Nodes.element("ins", first, more);
  }

  /** {@code <kbd>} around nodes. */
  public static ElementNode kbd(@Nullable Node... children) {
    return Nodes.element("kbd", children);
  }

  /** {@code <kbd>} around text. */
  public static ElementNode kbd(String text) {
    return Nodes.element("kbd", text);
  }

  /** {@code <kbd>} around signals. */
  public static ElementNode kbd(Signal<?> first, Signal<?>... more) {
    return Nodes.element("kbd", first, more);
  }

  /** {@code <label>} around nodes. */
  public static ElementNode label(@Nullable Node... children) {
    return Nodes.element("label", children);
  }

  /** {@code <label>} around text. */
  public static ElementNode label(String text) {
    return Nodes.element("label", text);
  }

  /** {@code <label>} around signals. */
  public static ElementNode label(Signal<?> first, Signal<?>... more) {
    return Nodes.element("label", first, more);
  }

  /** {@code <legend>} around nodes. */
  public static ElementNode legend(@Nullable Node... children) {
    return Nodes.element("legend", children);
  }

  /** {@code <legend>} around text. */
  public static ElementNode legend(String text) {
    return Nodes.element("legend", text);
  }

  /** {@code <legend>} around signals. */
  public static ElementNode legend(Signal<?> first, Signal<?>... more) {
    return Nodes.element("legend", first, more);
  }

  /** {@code <li>} around nodes. */
  public static ElementNode li(@Nullable Node... children) {
    return Nodes.element("li", children);
  }

  /** {@code <li>} around text. */
  public static ElementNode li(String text) {
    return Nodes.element("li", text);
  }

  /** {@code <li>} around signals. */
  public static ElementNode li(Signal<?> first, Signal<?>... more) {
    return Nodes.element("li", first, more);
  }

  /** {@code <link>}, which has no children. */
  public static ElementNode link() {
    return Nodes.element("link");
  }

  /** {@code <main>} around nodes. */
  public static ElementNode main(@Nullable Node... children) {
    return Nodes.element("main", children);
  }

  /** {@code <main>} around text. */
  public static ElementNode main(String text) {
    return Nodes.element("main", text);
  }

  /** {@code <main>} around signals. */
  public static ElementNode main(Signal<?> first, Signal<?>... more) {
    return Nodes.element("main", first, more);
  }

  /** {@code <map>} around nodes. */
  public static ElementNode map(@Nullable Node... children) {
    return Nodes.element("map", children);
  }

  /** {@code <mark>} around nodes. */
  public static ElementNode mark(@Nullable Node... children) {
    return Nodes.element("mark", children);
  }

  /** {@code <mark>} around text. */
  public static ElementNode mark(String text) {
    return Nodes.element("mark", text);
  }

  /** {@code <mark>} around signals. */
  public static ElementNode mark(Signal<?> first, Signal<?>... more) {
    return Nodes.element("mark", first, more);
  }

  /** {@code <menu>} around nodes. */
  public static ElementNode menu(@Nullable Node... children) {
    return Nodes.element("menu", children);
  }

  /** {@code <meta>}, which has no children. */
  public static ElementNode meta() {
    return Nodes.element("meta");
  }

  /** {@code <meter>} around nodes. */
  public static ElementNode meter(@Nullable Node... children) {
    return Nodes.element("meter", children);
  }

  /** {@code <meter>} around text. */
  public static ElementNode meter(String text) {
    return Nodes.element("meter", text);
  }

  /** {@code <meter>} around signals. */
  public static ElementNode meter(Signal<?> first, Signal<?>... more) {
    return Nodes.element("meter", first, more);
  }

  /** {@code <nav>} around nodes. */
  public static ElementNode nav(@Nullable Node... children) {
    return Nodes.element("nav", children);
  }

  /** {@code <noscript>} around nodes. */
  public static ElementNode noscript(@Nullable Node... children) {
    return Nodes.element("noscript", children);
  }

  /** {@code <object>} around nodes. */
  public static ElementNode object(@Nullable Node... children) {
    return Nodes.element("object", children);
  }

  /** {@code <ol>} around nodes. */
  public static ElementNode ol(@Nullable Node... children) {
    return Nodes.element("ol", children);
  }

  /** {@code <optgroup>} around nodes. */
  public static ElementNode optgroup(@Nullable Node... children) {
    return Nodes.element("optgroup", children);
  }

  /** {@code <option>} around nodes. */
  public static ElementNode option(@Nullable Node... children) {
    return Nodes.element("option", children);
  }

  /** {@code <option>} around text. */
  public static ElementNode option(String text) {
    return Nodes.element("option", text);
  }

  /** {@code <option>} around signals. */
  public static ElementNode option(Signal<?> first, Signal<?>... more) {
    return Nodes.element("option", first, more);
  }

  /** {@code <output>} around nodes. */
  public static ElementNode output(@Nullable Node... children) {
    return Nodes.element("output", children);
  }

  /** {@code <output>} around text. */
  public static ElementNode output(String text) {
    return Nodes.element("output", text);
  }

  /** {@code <output>} around signals. */
  public static ElementNode output(Signal<?> first, Signal<?>... more) {
    return Nodes.element("output", first, more);
  }

  /** {@code <p>} around nodes. */
  public static ElementNode p(@Nullable Node... children) {
    return Nodes.element("p", children);
  }

  /**
   * {@code <p>} around text.
   *
   * <pre>{@code
   * return p("Hello, " + name).className("greeting");
   * }</pre>
   *
   * <p>This never throws, and null shows nothing.
   *
   * @param text shown as it is, and never parsed as HTML
   */
  public static ElementNode p(String text) {
    return Nodes.element("p", text);
  }

  /** {@code <p>} around signals. */
  public static ElementNode p(Signal<?> first, Signal<?>... more) {
    return Nodes.element("p", first, more);
  }

  /** {@code <picture>} around nodes. */
  public static ElementNode picture(@Nullable Node... children) {
    return Nodes.element("picture", children);
  }

  /** {@code <pre>} around nodes. */
  public static ElementNode pre(@Nullable Node... children) {
    return Nodes.element("pre", children);
  }

  /** {@code <pre>} around text. */
  public static ElementNode pre(String text) {
    return Nodes.element("pre", text);
  }

  /** {@code <pre>} around signals. */
  public static ElementNode pre(Signal<?> first, Signal<?>... more) {
    return Nodes.element("pre", first, more);
  }

  /** {@code <progress>} around nodes. */
  public static ElementNode progress(@Nullable Node... children) {
    return Nodes.element("progress", children);
  }

  /** {@code <progress>} around text. */
  public static ElementNode progress(String text) {
    return Nodes.element("progress", text);
  }

  /** {@code <progress>} around signals. */
  public static ElementNode progress(Signal<?> first, Signal<?>... more) {
    return Nodes.element("progress", first, more);
  }

  /** {@code <q>} around nodes. */
  public static ElementNode q(@Nullable Node... children) {
    return Nodes.element("q", children);
  }

  /** {@code <q>} around text. */
  public static ElementNode q(String text) {
    return Nodes.element("q", text);
  }

  /** {@code <q>} around signals. */
  public static ElementNode q(Signal<?> first, Signal<?>... more) {
    return Nodes.element("q", first, more);
  }

  /** {@code <rp>} around nodes. */
  public static ElementNode rp(@Nullable Node... children) {
    return Nodes.element("rp", children);
  }

  /** {@code <rp>} around text. */
  public static ElementNode rp(String text) {
    return Nodes.element("rp", text);
  }

  /** {@code <rp>} around signals. */
  public static ElementNode rp(Signal<?> first, Signal<?>... more) {
    return Nodes.element("rp", first, more);
  }

  /** {@code <rt>} around nodes. */
  public static ElementNode rt(@Nullable Node... children) {
    return Nodes.element("rt", children);
  }

  /** {@code <rt>} around text. */
  public static ElementNode rt(String text) {
    return Nodes.element("rt", text);
  }

  /** {@code <rt>} around signals. */
  public static ElementNode rt(Signal<?> first, Signal<?>... more) {
    return Nodes.element("rt", first, more);
  }

  /** {@code <ruby>} around nodes. */
  public static ElementNode ruby(@Nullable Node... children) {
    return Nodes.element("ruby", children);
  }

  /** {@code <ruby>} around text. */
  public static ElementNode ruby(String text) {
    return Nodes.element("ruby", text);
  }

  /** {@code <ruby>} around signals. */
  public static ElementNode ruby(Signal<?> first, Signal<?>... more) {
    return Nodes.element("ruby", first, more);
  }

  /** {@code <s>} around nodes. */
  public static ElementNode s(@Nullable Node... children) {
    return Nodes.element("s", children);
  }

  /** {@code <s>} around text. */
  public static ElementNode s(String text) {
    return Nodes.element("s", text);
  }

  /** {@code <s>} around signals. */
  public static ElementNode s(Signal<?> first, Signal<?>... more) {
    return Nodes.element("s", first, more);
  }

  /** {@code <samp>} around nodes. */
  public static ElementNode samp(@Nullable Node... children) {
    return Nodes.element("samp", children);
  }

  /** {@code <samp>} around text. */
  public static ElementNode samp(String text) {
    return Nodes.element("samp", text);
  }

  /** {@code <samp>} around signals. */
  public static ElementNode samp(Signal<?> first, Signal<?>... more) {
    return Nodes.element("samp", first, more);
  }

  /** {@code <search>} around nodes. */
  public static ElementNode search(@Nullable Node... children) {
    return Nodes.element("search", children);
  }

  /** {@code <section>} around nodes. */
  public static ElementNode section(@Nullable Node... children) {
    return Nodes.element("section", children);
  }

  /** {@code <section>} around text. */
  public static ElementNode section(String text) {
    return Nodes.element("section", text);
  }

  /** {@code <section>} around signals. */
  public static ElementNode section(Signal<?> first, Signal<?>... more) {
    return Nodes.element("section", first, more);
  }

  /** {@code <select>} around nodes. */
  public static ElementNode select(@Nullable Node... children) {
    return Nodes.element("select", children);
  }

  /** {@code <slot>} around nodes. */
  public static ElementNode slot(@Nullable Node... children) {
    return Nodes.element("slot", children);
  }

  /** {@code <slot>} around text. */
  public static ElementNode slot(String text) {
    return Nodes.element("slot", text);
  }

  /** {@code <slot>} around signals. */
  public static ElementNode slot(Signal<?> first, Signal<?>... more) {
    return Nodes.element("slot", first, more);
  }

  /** {@code <small>} around nodes. */
  public static ElementNode small(@Nullable Node... children) {
    return Nodes.element("small", children);
  }

  /** {@code <small>} around text. */
  public static ElementNode small(String text) {
    return Nodes.element("small", text);
  }

  /** {@code <small>} around signals. */
  public static ElementNode small(Signal<?> first, Signal<?>... more) {
    return Nodes.element("small", first, more);
  }

  /** {@code <source>}, which has no children. */
  public static ElementNode source() {
    return Nodes.element("source");
  }

  /** {@code <span>} around nodes. */
  public static ElementNode span(@Nullable Node... children) {
    return Nodes.element("span", children);
  }

  /** {@code <span>} around text. */
  public static ElementNode span(String text) {
    return Nodes.element("span", text);
  }

  /** {@code <span>} around signals. */
  public static ElementNode span(Signal<?> first, Signal<?>... more) {
    return Nodes.element("span", first, more);
  }

  /** {@code <strong>} around nodes. */
  public static ElementNode strong(@Nullable Node... children) {
    return Nodes.element("strong", children);
  }

  /** {@code <strong>} around text. */
  public static ElementNode strong(String text) {
    return Nodes.element("strong", text);
  }

  /** {@code <strong>} around signals. */
  public static ElementNode strong(Signal<?> first, Signal<?>... more) {
    return Nodes.element("strong", first, more);
  }

  /** {@code <style>} around text. */
  public static ElementNode style(String text) {
    return Nodes.element("style", text);
  }

  /** {@code <sub>} around nodes. */
  public static ElementNode sub(@Nullable Node... children) {
    return Nodes.element("sub", children);
  }

  /** {@code <sub>} around text. */
  public static ElementNode sub(String text) {
    return Nodes.element("sub", text);
  }

  /** {@code <sub>} around signals. */
  public static ElementNode sub(Signal<?> first, Signal<?>... more) {
    return Nodes.element("sub", first, more);
  }

  /** {@code <summary>} around nodes. */
  public static ElementNode summary(@Nullable Node... children) {
    return Nodes.element("summary", children);
  }

  /** {@code <summary>} around text. */
  public static ElementNode summary(String text) {
    return Nodes.element("summary", text);
  }

  /** {@code <summary>} around signals. */
  public static ElementNode summary(Signal<?> first, Signal<?>... more) {
    return Nodes.element("summary", first, more);
  }

  /** {@code <sup>} around nodes. */
  public static ElementNode sup(@Nullable Node... children) {
    return Nodes.element("sup", children);
  }

  /** {@code <sup>} around text. */
  public static ElementNode sup(String text) {
    return Nodes.element("sup", text);
  }

  /** {@code <sup>} around signals. */
  public static ElementNode sup(Signal<?> first, Signal<?>... more) {
    return Nodes.element("sup", first, more);
  }

  /** {@code <table>} around nodes. */
  public static ElementNode table(@Nullable Node... children) {
    return Nodes.element("table", children);
  }

  /** {@code <tbody>} around nodes. */
  public static ElementNode tbody(@Nullable Node... children) {
    return Nodes.element("tbody", children);
  }

  /** {@code <td>} around nodes. */
  public static ElementNode td(@Nullable Node... children) {
    return Nodes.element("td", children);
  }

  /** {@code <td>} around text. */
  public static ElementNode td(String text) {
    return Nodes.element("td", text);
  }

  /** {@code <td>} around signals. */
  public static ElementNode td(Signal<?> first, Signal<?>... more) {
    return Nodes.element("td", first, more);
  }

  /** {@code <template>} around nodes. */
  public static ElementNode template(@Nullable Node... children) {
    return Nodes.element("template", children);
  }

  /** {@code <textarea>} around nodes. */
  public static ElementNode textarea(@Nullable Node... children) {
    return Nodes.element("textarea", children);
  }

  /** {@code <textarea>} around text. */
  public static ElementNode textarea(String text) {
    return Nodes.element("textarea", text);
  }

  /** {@code <textarea>} around signals. */
  public static ElementNode textarea(Signal<?> first, Signal<?>... more) {
    return Nodes.element("textarea", first, more);
  }

  /** {@code <tfoot>} around nodes. */
  public static ElementNode tfoot(@Nullable Node... children) {
    return Nodes.element("tfoot", children);
  }

  /** {@code <th>} around nodes. */
  public static ElementNode th(@Nullable Node... children) {
    return Nodes.element("th", children);
  }

  /** {@code <th>} around text. */
  public static ElementNode th(String text) {
    return Nodes.element("th", text);
  }

  /** {@code <th>} around signals. */
  public static ElementNode th(Signal<?> first, Signal<?>... more) {
    return Nodes.element("th", first, more);
  }

  /** {@code <thead>} around nodes. */
  public static ElementNode thead(@Nullable Node... children) {
    return Nodes.element("thead", children);
  }

  /** {@code <time>} around nodes. */
  public static ElementNode time(@Nullable Node... children) {
    return Nodes.element("time", children);
  }

  /** {@code <time>} around text. */
  public static ElementNode time(String text) {
    return Nodes.element("time", text);
  }

  /** {@code <time>} around signals. */
  public static ElementNode time(Signal<?> first, Signal<?>... more) {
    return Nodes.element("time", first, more);
  }

  /** {@code <title>} around text. */
  public static ElementNode title(String text) {
    return Nodes.element("title", text);
  }

  /** {@code <tr>} around nodes. */
  public static ElementNode tr(@Nullable Node... children) {
    return Nodes.element("tr", children);
  }

  /** {@code <track>}, which has no children. */
  public static ElementNode track() {
    return Nodes.element("track");
  }

  /** {@code <u>} around nodes. */
  public static ElementNode u(@Nullable Node... children) {
    return Nodes.element("u", children);
  }

  /** {@code <u>} around text. */
  public static ElementNode u(String text) {
    return Nodes.element("u", text);
  }

  /** {@code <u>} around signals. */
  public static ElementNode u(Signal<?> first, Signal<?>... more) {
    return Nodes.element("u", first, more);
  }

  /** {@code <ul>} around nodes. */
  public static ElementNode ul(@Nullable Node... children) {
    return Nodes.element("ul", children);
  }

  /** {@code <var>} around nodes. */
  public static ElementNode var(@Nullable Node... children) {
    return Nodes.element("var", children);
  }

  /** {@code <var>} around text. */
  public static ElementNode var(String text) {
    return Nodes.element("var", text);
  }

  /** {@code <var>} around signals. */
  public static ElementNode var(Signal<?> first, Signal<?>... more) {
    return Nodes.element("var", first, more);
  }

  /** {@code <video>} around nodes. */
  public static ElementNode video(@Nullable Node... children) {
    return Nodes.element("video", children);
  }

  /** {@code <wbr>}, which has no children. */
  public static ElementNode wbr() {
    return Nodes.element("wbr");
  }
}
