package dev.hookline.playground.gallery

import dev.hookline.test.dom.Role

/** An element as a screen reader knows it. With no [name], it is the only one of its role. */
internal data class Part(val role: Role, val name: String? = null)

/** Someone who uses a widget, on test-dom or in a browser. Each `sees` call fails unless the page comes to agree. */
internal interface WidgetUser {
    fun click(part: Part)

    /** Clicks the page where there is no widget. */
    fun clickOutside()

    fun drag(part: Part, onto: Part)

    fun scrollTo(part: Part)

    fun type(text: String)

    fun press(keys: String)

    fun back()

    fun forward()

    /** Moves the clock on. It stands still otherwise. */
    fun waitSeconds(seconds: Int)

    fun seesFocusOn(part: Part)

    fun seesText(part: Part, text: String)

    fun seesValue(part: Part, value: String)

    fun seesAttribute(part: Part, name: String, value: String?)

    /** The texts of all that is shown with this role, in order. */
    fun seesAll(role: Role, vararg texts: String)

    fun seesCount(role: Role, count: Int)

    /** The [owner] has the focus, and names the [option] as its active descendant. */
    fun seesActive(owner: Part, option: Part)
}
