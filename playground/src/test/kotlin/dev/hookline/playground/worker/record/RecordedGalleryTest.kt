package dev.hookline.playground.worker.record

import dev.hookline.playground.gallery.EXAMPLES
import dev.hookline.playground.gallery.GALLERY
import dev.hookline.playground.worker.Bench
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.DynamicTest.dynamicTest
import org.junit.jupiter.api.TestFactory

internal class RecordedGalleryTest {
    /** What to record, and a [fault] that its test must catch: some of the example's code, and what replaces it. */
    private class Cycle(val fault: Pair<String, String>, val act: Hand.() -> Unit)

    @TestFactory
    fun `each example's recording passes, and fails once the code is broken`() = EXAMPLES.map { example ->
        dynamicTest(example.title) {
            val cycle = cycles.getValue(example.id)
            val source = GALLERY.resolve(example.source).readText()
            val bench = Bench(example.language).edit(source)
            val test = bench.record(cycle.act)
            assertThat(test.notes).describedAs(test.source).isEmpty()
            assertThat(source).contains(cycle.fault.first)
            bench.assertCatches(test, source.replace(cycle.fault.first, cycle.fault.second))
        }
    }

    private val cycles = mapOf(
        "counter" to Cycle("counted.emit(count.get())" to "counted.emit(0)") { repeat(2) { click("Add 1") } },
        "todos" to Cycle("draft.set(\"\");" to "") {
            click("New todo")
            type("Bait")
            submit(click("Add"))
            check("input")
            click("Remove Bait")
        },
        "debounce" to Cycle("orElse(600)" to "orElse(0)") {
            click("input")
            type("hi")
            pass(600)
        },
        "rating" to Cycle("rate.emit(n);" to "") { click("4 of 5") },
        "search" to Cycle("1200 /" to "1100 /") {
            pass(1200)
            click("input")
            type("ch")
            pass(400)
        },
        "order" to Cycle("sent.set(event.formData().urlEncoded());" to "") {
            click("input")
            type("worms")
            click("More")
            submit(click("Order"))
        },
        "boundary" to Cycle("boundary.reset()" to "{}") {
            repeat(3) { click("Pull harder") }
            click("Tie a new one")
        },
        "autocomplete" to Cycle("\"aria-activedescendant\"" to "\"data-active\"") {
            click("input")
            type("ch")
            press("ArrowDown")
            press("Enter")
        },
        "sortable" to Cycle("order.set(moved(steps, selected.get(), index));" to "") { drag("Cast", "Strike") },
        "routes" to Cycle("heading.get().focus();" to "") {
            click("Fish")
            click("Pike")
            goTo("/fish")
        },
        "stopwatch" to Cycle("delay(1.seconds)" to "delay(900)") {
            click("Start")
            pass(5_000)
            click("Lap")
        },
        "game" to Cycle("'O' else 'X'" to "'X' else 'X'") {
            click("Cell 1")
            click("Cell 5")
        },
        "profile" to Cycle("p { +\"Loading\" }" to "p { }") {
            pass(800)
            click("Next angler")
            pass(800)
        },
        "units" to Cycle("2.2046" to "2.0") { check("input") },
        "signals" to Cycle("8..18" to "8..28") { pick("input", "25") },
        "countdown" to Cycle("left == 0)\n}" to "left < 0)\n}") { pass(10_000) },
        "menu" to Cycle("if (open) items.get()[active].focus()" to "") {
            down("Actions")
            press("ArrowUp")
            click("Share")
        },
        "modal" to Cycle("6.seconds" to "5.seconds") {
            click("Invite")
            click("input")
            type("Ada")
            submit(click("Send"))
            pass(6_000)
        },
        "feed" to Cycle("if (inView) reach(report.number)" to "") {
            pass(500)
            scrollTo("article")
            pass(500)
        },
    )
}
