package dev.hookline.html;

import dev.hookline.Ref;
import dev.hookline.internal.css.CssValues;
import dev.hookline.internal.engine.Lint;
import dev.hookline.internal.node.Binding.Kind;
import dev.hookline.internal.node.MarkupNames;
import dev.hookline.internal.node.Specs;
import dev.hookline.internal.node.TagSpec;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A node that stands for one element: a plain one or a component's. Each method returns a copy.
 * Only Hookline implements this interface.
 *
 * @param <S> the type of that copy
 */
public interface Tag<S extends Tag<S>> extends Node {
  /** Keeps this node's element, focus and state wherever it moves among its siblings. */
  S key(Object key);

  /**
   * A copy of this node with an attribute set to the value's text.
   *
   * <pre>{@code
   * return button("Menu").attr("aria-expanded", false).attr("title", name);
   * }</pre>
   *
   * @param value null leaves the attribute out. A boolean decides whether it is present, except
   *     where HTML wants the words {@code true} and {@code false}, as in {@code aria-*}. A signal
   *     keeps it up to date.
   * @throws IllegalArgumentException if the name is not valid, or if a browser would run the value:
   *     a {@code javascript:} URL, an {@code on*} attribute or {@code srcdoc}
   * @throws IllegalStateException on a hostless component, which has no element
   * @see #property
   */
  default S attr(String name, @Nullable Object value) {
    if (Live.isLive(value)) {
      return Live.bind(this, value, (node, now) -> node.attr(name, now));
    }
    String text = Attributes.text(MarkupNames.attribute(name), value);
    return bind(Kind.ATTRIBUTE, name, Scripts.refuseIn(((TagSpec) this).tag(), name, text));
  }

  /**
   * Adds a declaration to the {@code style} attribute, unless the value is null. A value that could
   * reach beyond its declaration is refused.
   */
  @SuppressWarnings("unchecked") // Each implementation is of its own type.
  default S style(String property, @Nullable Object value) {
    if (Live.isLive(value)) {
      return Live.bind(this, value, (node, now) -> node.style(property, now));
    }
    String text = Attributes.text("value", value);
    if (text == null) {
      return (S) this;
    }
    String before = Specs.attribute(((TagSpec) this).bindings, "style");
    String declaration = CssValues.declaration(property, text);
    return attr("style", before == null ? declaration : before + "; " + declaration);
  }

  /** Sends this node to a named slot of the component that it is given to. */
  default S slot(@Nullable String name) {
    return attr("slot", name);
  }

  /** Sets a property, which unlike an attribute can hold any object. */
  default S property(String name, @Nullable Object value) {
    return Live.isLive(value)
        ? Live.bind(this, value, (node, now) -> node.property(name, now))
        : bind(Kind.PROPERTY, name, value);
  }

  /** Has {@code ref} hold the element, from before layout effects until it is removed. */
  default S ref(Ref<@Nullable Element> ref) {
    return bind(Kind.REF, "ref", Objects.requireNonNull(ref, "ref"));
  }

  /** Adds a listener. */
  default <D extends @Nullable Object> S on(EventType<D> type, Handler<D> handler) {
    Lint lint = Lint.ofRender();
    if (lint != null) {
      lint.listens(type);
    }
    return bind(Kind.LISTENER, type, Objects.requireNonNull(handler, "handler"));
  }

  /** Adds a listener by the event's name. */
  default S on(String type, Handler<@Nullable Object> handler) {
    return on(EventType.<@Nullable Object>named(type), handler);
  }

  /**
   * A copy of this node that listens for {@code click}.
   *
   * <pre>{@code
   * State<Boolean> open = useState(false);
   * return button("Details").onClick(event -> open.set(true));
   * }</pre>
   *
   * @param handler what it throws fails a test, but does not stop the page or other listeners
   * @throws NullPointerException if the handler is null
   * @throws IllegalStateException on a hostless component, which has no element
   * @see #on(String, Handler)
   */
  default S onClick(Handler<@Nullable Object> handler) {
    return on("click", handler);
  }

  /** Listens for {@code input}, which fires on each edit. */
  default S onInput(Handler<@Nullable Object> handler) {
    return on("input", handler);
  }

  /** Listens for {@code change}, which for text fires only when the edit is finished. */
  default S onChange(Handler<@Nullable Object> handler) {
    return on("change", handler);
  }

  /** Listens for {@code submit}. */
  default S onSubmit(Handler<@Nullable Object> handler) {
    return on("submit", handler);
  }

  /** Listens for {@code keydown}. */
  default S onKeyDown(Handler<@Nullable Object> handler) {
    return on("keydown", handler);
  }

  /** Listens for {@code focus}. */
  default S onFocus(Handler<@Nullable Object> handler) {
    return on("focus", handler);
  }

  /** Listens for {@code blur}. */
  default S onBlur(Handler<@Nullable Object> handler) {
    return on("blur", handler);
  }

  /** Listens for {@code dblclick}. */
  default S onDoubleClick(Handler<@Nullable Object> handler) {
    return on("dblclick", handler);
  }

  /** Listens for {@code contextmenu}, which a right click fires. */
  default S onContextMenu(Handler<@Nullable Object> handler) {
    return on("contextmenu", handler);
  }

  /** Listens for {@code keyup}. */
  default S onKeyUp(Handler<@Nullable Object> handler) {
    return on("keyup", handler);
  }

  /** Listens for {@code focusin}, which unlike {@code focus} bubbles. */
  default S onFocusIn(Handler<@Nullable Object> handler) {
    return on("focusin", handler);
  }

  /** Listens for {@code focusout}, which unlike {@code blur} bubbles. */
  default S onFocusOut(Handler<@Nullable Object> handler) {
    return on("focusout", handler);
  }

  /** Listens for {@code pointerdown}. */
  default S onPointerDown(Handler<@Nullable Object> handler) {
    return on("pointerdown", handler);
  }

  /** Listens for {@code pointermove}. */
  default S onPointerMove(Handler<@Nullable Object> handler) {
    return on("pointermove", handler);
  }

  /** Listens for {@code pointerup}. */
  default S onPointerUp(Handler<@Nullable Object> handler) {
    return on("pointerup", handler);
  }

  /** Listens for {@code pointerenter}. */
  default S onPointerEnter(Handler<@Nullable Object> handler) {
    return on("pointerenter", handler);
  }

  /** Listens for {@code pointerleave}. */
  default S onPointerLeave(Handler<@Nullable Object> handler) {
    return on("pointerleave", handler);
  }

  /** Listens for {@code mouseenter}. */
  default S onMouseEnter(Handler<@Nullable Object> handler) {
    return on("mouseenter", handler);
  }

  /** Listens for {@code mouseleave}. */
  default S onMouseLeave(Handler<@Nullable Object> handler) {
    return on("mouseleave", handler);
  }

  /** Listens for {@code wheel}. */
  default S onWheel(Handler<@Nullable Object> handler) {
    return on("wheel", handler);
  }

  /** Listens for {@code scroll}. */
  default S onScroll(Handler<@Nullable Object> handler) {
    return on("scroll", handler);
  }

  /** Listens for {@code dragstart}. */
  default S onDragStart(Handler<@Nullable Object> handler) {
    return on("dragstart", handler);
  }

  /** Listens for {@code dragenter}. */
  default S onDragEnter(Handler<@Nullable Object> handler) {
    return on("dragenter", handler);
  }

  /** Listens for {@code dragover}, which has to be prevented to allow a drop. */
  default S onDragOver(Handler<@Nullable Object> handler) {
    return on("dragover", handler);
  }

  /** Listens for {@code dragleave}. */
  default S onDragLeave(Handler<@Nullable Object> handler) {
    return on("dragleave", handler);
  }

  /** Listens for {@code dragend}. */
  default S onDragEnd(Handler<@Nullable Object> handler) {
    return on("dragend", handler);
  }

  /** Listens for {@code drop}. */
  default S onDrop(Handler<@Nullable Object> handler) {
    return on("drop", handler);
  }

  /** Listens for {@code copy}. */
  default S onCopy(Handler<@Nullable Object> handler) {
    return on("copy", handler);
  }

  /** Listens for {@code cut}. */
  default S onCut(Handler<@Nullable Object> handler) {
    return on("cut", handler);
  }

  /** Listens for {@code paste}. */
  default S onPaste(Handler<@Nullable Object> handler) {
    return on("paste", handler);
  }

  /** Listens for {@code reset}. */
  default S onReset(Handler<@Nullable Object> handler) {
    return on("reset", handler);
  }

  /** Listens for {@code toggle}, which a popover or {@code <details>} fires. */
  default S onToggle(Handler<@Nullable Object> handler) {
    return on("toggle", handler);
  }

  /** Listens for {@code close}, which a {@code <dialog>} fires. */
  default S onClose(Handler<@Nullable Object> handler) {
    return on("close", handler);
  }

  /** Sets the {@code id} attribute. */
  default S id(@Nullable String id) {
    return attr("id", id);
  }

  /** Sets the {@code class} attribute. */
  default S className(@Nullable String classes) {
    return attr("class", classes);
  }

  /** Sets the {@code name} attribute. */
  default S name(@Nullable String name) {
    return attr("name", name);
  }

  /** Sets or leaves out the {@code disabled} attribute. */
  default S disabled(boolean disabled) {
    return attr("disabled", disabled);
  }

  @SuppressWarnings("unchecked") // Each implementation's copy is of its own type.
  private S bind(Kind kind, Object name, @Nullable Object value) {
    return (S) ((TagSpec) this).bind(kind, name, value);
  }
}
