package dev.hookline.kotlin

import dev.hookline.Ref
import dev.hookline.html.Element
import dev.hookline.html.ElementNode
import dev.hookline.signal.Signal
import kotlinx.html.INPUT
import kotlinx.html.Tag

/** Keeps this element, with its focus and state, wherever it moves among its siblings. */
public fun Tag.key(key: Any) {
    draft("key").key = key
}

/** Has [ref] hold the element, from before layout effects until it is removed. */
public fun Tag.ref(ref: Ref<Element?>): Unit = bind("ref") { it.ref(ref) }

/**
 * Controls an `input`, `textArea` or `select`: it shows [value], which may be a signal, and an edit that the next
 * render does not confirm is undone. On other elements this sets the attribute.
 */
public fun Tag.value(value: Any): Unit = bind("value") { it.value(value) }

/** Controls a checkbox or radio button, as [value] does a text field. */
public fun INPUT.checked(checked: Boolean): Unit = bind("checked") { it.checked(checked) }

/** Controls a checkbox or radio button with a signal. */
public fun INPUT.checked(checked: Signal<Boolean>): Unit = property("checked", checked)

/** Sets any attribute to a value or a signal. Null leaves it out, and a boolean decides whether it is present. */
public fun Tag.attr(name: String, value: Any?): Unit = bind("attr") { it.attr(name, value) }

/** Adds a declaration to the `style` attribute, from a value or a signal. One that reaches beyond it is refused. */
public fun Tag.css(property: String, value: Any?): Unit = bind("css") { it.style(property, value) }

/** Sets a property, which unlike an attribute can hold any object. */
public fun Tag.property(name: String, value: Any?): Unit = bind("property") { it.property(name, value) }

internal inline fun Tag.bind(call: String, change: (ElementNode) -> ElementNode) {
    check(this !is HtmlScope) { "$call needs an element, but is at the top of html { }. Move it into one." }
    val draft = draft(call)
    draft.element = change(draft.element)
}
