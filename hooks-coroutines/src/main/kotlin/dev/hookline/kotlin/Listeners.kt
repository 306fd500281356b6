package dev.hookline.kotlin

import dev.hookline.html.EventType
import dev.hookline.html.Handler
import kotlinx.html.Tag

/** Adds a listener. */
public fun <D> Tag.on(type: EventType<D>, handler: Handler<D>): Unit = bind("on") { it.on(type, handler) }

/** Adds a listener by the name of the event. */
public fun Tag.on(type: String, handler: Handler<Any?>): Unit = bind("on") { it.on(type, handler) }

/** Listens for `click`. */
public fun Tag.onClick(handler: Handler<Any?>): Unit = bind("onClick") { it.onClick(handler) }

/** Listens for `input`, which fires on each edit. */
public fun Tag.onInput(handler: Handler<Any?>): Unit = bind("onInput") { it.onInput(handler) }

/** Listens for `change`, which for text fires only when the edit is finished. */
public fun Tag.onChange(handler: Handler<Any?>): Unit = bind("onChange") { it.onChange(handler) }

/** Listens for `submit`. */
public fun Tag.onSubmit(handler: Handler<Any?>): Unit = bind("onSubmit") { it.onSubmit(handler) }

/** Listens for `keydown`. */
public fun Tag.onKeyDown(handler: Handler<Any?>): Unit = bind("onKeyDown") { it.onKeyDown(handler) }

/** Listens for `focus`. */
public fun Tag.onFocus(handler: Handler<Any?>): Unit = bind("onFocus") { it.onFocus(handler) }

/** Listens for `blur`. */
public fun Tag.onBlur(handler: Handler<Any?>): Unit = bind("onBlur") { it.onBlur(handler) }

/** Listens for `dblclick`. */
public fun Tag.onDoubleClick(handler: Handler<Any?>): Unit = bind("onDoubleClick") { it.onDoubleClick(handler) }

/** Listens for `contextmenu`, which a right click fires. */
public fun Tag.onContextMenu(handler: Handler<Any?>): Unit = bind("onContextMenu") { it.onContextMenu(handler) }

/** Listens for `keyup`. */
public fun Tag.onKeyUp(handler: Handler<Any?>): Unit = bind("onKeyUp") { it.onKeyUp(handler) }

/** Listens for `focusin`, which unlike `focus` bubbles. */
public fun Tag.onFocusIn(handler: Handler<Any?>): Unit = bind("onFocusIn") { it.onFocusIn(handler) }

/** Listens for `focusout`, which unlike `blur` bubbles. */
public fun Tag.onFocusOut(handler: Handler<Any?>): Unit = bind("onFocusOut") { it.onFocusOut(handler) }

/** Listens for `pointerdown`. */
public fun Tag.onPointerDown(handler: Handler<Any?>): Unit = bind("onPointerDown") { it.onPointerDown(handler) }

/** Listens for `pointermove`. */
public fun Tag.onPointerMove(handler: Handler<Any?>): Unit = bind("onPointerMove") { it.onPointerMove(handler) }

/** Listens for `pointerup`. */
public fun Tag.onPointerUp(handler: Handler<Any?>): Unit = bind("onPointerUp") { it.onPointerUp(handler) }

/** Listens for `pointerenter`. */
public fun Tag.onPointerEnter(handler: Handler<Any?>): Unit = bind("onPointerEnter") { it.onPointerEnter(handler) }

/** Listens for `pointerleave`. */
public fun Tag.onPointerLeave(handler: Handler<Any?>): Unit = bind("onPointerLeave") { it.onPointerLeave(handler) }

/** Listens for `mouseenter`. */
public fun Tag.onMouseEnter(handler: Handler<Any?>): Unit = bind("onMouseEnter") { it.onMouseEnter(handler) }

/** Listens for `mouseleave`. */
public fun Tag.onMouseLeave(handler: Handler<Any?>): Unit = bind("onMouseLeave") { it.onMouseLeave(handler) }

/** Listens for `wheel`. */
public fun Tag.onWheel(handler: Handler<Any?>): Unit = bind("onWheel") { it.onWheel(handler) }

/** Listens for `scroll`. */
public fun Tag.onScroll(handler: Handler<Any?>): Unit = bind("onScroll") { it.onScroll(handler) }

/** Listens for `dragstart`. */
public fun Tag.onDragStart(handler: Handler<Any?>): Unit = bind("onDragStart") { it.onDragStart(handler) }

/** Listens for `dragenter`. */
public fun Tag.onDragEnter(handler: Handler<Any?>): Unit = bind("onDragEnter") { it.onDragEnter(handler) }

/** Listens for `dragover`, which has to be prevented to allow a drop. */
public fun Tag.onDragOver(handler: Handler<Any?>): Unit = bind("onDragOver") { it.onDragOver(handler) }

/** Listens for `dragleave`. */
public fun Tag.onDragLeave(handler: Handler<Any?>): Unit = bind("onDragLeave") { it.onDragLeave(handler) }

/** Listens for `dragend`. */
public fun Tag.onDragEnd(handler: Handler<Any?>): Unit = bind("onDragEnd") { it.onDragEnd(handler) }

/** Listens for `drop`. */
public fun Tag.onDrop(handler: Handler<Any?>): Unit = bind("onDrop") { it.onDrop(handler) }

/** Listens for `copy`. */
public fun Tag.onCopy(handler: Handler<Any?>): Unit = bind("onCopy") { it.onCopy(handler) }

/** Listens for `cut`. */
public fun Tag.onCut(handler: Handler<Any?>): Unit = bind("onCut") { it.onCut(handler) }

/** Listens for `paste`. */
public fun Tag.onPaste(handler: Handler<Any?>): Unit = bind("onPaste") { it.onPaste(handler) }

/** Listens for `reset`. */
public fun Tag.onReset(handler: Handler<Any?>): Unit = bind("onReset") { it.onReset(handler) }

/** Listens for `toggle`, which a popover or `<details>` fires. */
public fun Tag.onToggle(handler: Handler<Any?>): Unit = bind("onToggle") { it.onToggle(handler) }

/** Listens for `close`, which a `<dialog>` fires. */
public fun Tag.onClose(handler: Handler<Any?>): Unit = bind("onClose") { it.onClose(handler) }
