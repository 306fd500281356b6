package dev.hookline.playground.server

import dev.hookline.Hooks.useState
import dev.hookline.element.Component
import dev.hookline.html.Html.button
import dev.hookline.test.dom.DomTests.byText
import dev.hookline.test.dom.DomTests.render
import dev.hookline.playground.worker.main as work

/** The start of a worker's JVM. It loads the engine and the DOM first, which a spare does while nobody waits. */
internal fun main() {
    val sample = Component.named("warm-up").render { button(useState("ready").get()) }
    render(sample).use { it.get(byText("ready")).click() }
    work()
}
