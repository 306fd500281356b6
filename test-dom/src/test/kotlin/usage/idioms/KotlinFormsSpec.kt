package usage.idioms

import dev.hookline.Hooks.*
import dev.hookline.async.Promise
import dev.hookline.coroutines.useCoroutineScope
import dev.hookline.element.Component
import dev.hookline.element.ElementHooks.useProp
import dev.hookline.html.Html
import dev.hookline.kotlin.*
import dev.hookline.test.HookTests.renderHook
import dev.hookline.test.HookTests.setup
import dev.hookline.test.advance
import dev.hookline.test.dom.*
import dev.hookline.test.dom.DomTests.*
import dev.hookline.test.dom.assertj.*
import dev.hookline.test.dom.assertj.DomAssertions.assertThat
import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import io.kotest.matchers.shouldNotBe
import io.kotest.matchers.string.shouldContain
import kotlinx.coroutines.*
import kotlinx.html.*
import java.util.Optional
import kotlin.time.Duration.Companion.seconds

private enum class Size { SMALL, EXTRA_LARGE }

private data class StepperProps(val onStep: (Int) -> Unit, val step: Int = 1)

class KotlinFormsSpec :
    FunSpec({
        val failure = IllegalStateException("down")
        val cancelled = CancellationException("stop")
        val promises = listOf<Promise<Int>>(
            Promise.Idle(),
            Promise.Pending(Optional.empty()),
            Promise.Pending(Optional.of(1)),
            Promise.Fulfilled(2),
            Promise.Rejected(failure),
            Promise.Aborted(cancelled),
        )

        test("a promise gives each of its parts, or null") {
            promises.map { it.valueOrNull } shouldBe listOf(null, null, null, 2, null, null)
            promises.map { it.previousOrNull } shouldBe listOf(null, null, 1, null, null, null)
            promises.map { it.errorOrNull } shouldBe listOf(null, null, null, null, failure, cancelled)
        }

        test("a promise maps its values and keeps its state") {
            promises.map { promise -> promise.map { "#$it" } } shouldBe
                promises.take(2) + Promise.Pending(Optional.of("#1")) + Promise.Fulfilled("#2") + promises.drop(4)
            Promise.Pending(Optional.of(1)).map<String?> { null }.previousOrNull shouldBe null
        }

        test("a promise folds alike with and without named arguments") {
            val expected = listOf("wait", "wait", "wait", "2", "down", "stop")
            promises.map { promise -> promise.fold({ "wait" }, { "$it" }, { it.message }) } shouldBe expected
            promises.map { promise ->
                promise.fold(onValue = { "$it" }, onError = { it.message }, onWaiting = { "wait" })
            } shouldBe expected
        }

        test("equal props do not render, even when they hold a setter as a function") {
            var renders = 0
            val stepper = component("Stepper") { props: StepperProps ->
                renders++
                html { button { onClick { props.onStep(props.step) } } }
            }
            val app = component("App") {
                val (last, setLast) = useState(0)
                html {
                    child(stepper(StepperProps(setLast.asFunction(), step = 5)))
                    output { +"$last" }
                }
            }
            render(app()).use { screen ->
                screen[byRole(Role.BUTTON)].click()
                screen[byRole(Role.STATUS)].text shouldBe "5"
                renders shouldBe 1
            }
            render(setup().strict(), app).use { it[byRole(Role.BUTTON)].click() }
        }

        test("a suspending handler starts at once, and is cancelled at unmount") {
            val log = mutableListOf<String>()
            val saver = component("Saver") {
                val scope = useCoroutineScope()
                html {
                    button {
                        onClick(
                            scope.handler { event ->
                                event.preventDefault()
                                try {
                                    delay(1.seconds)
                                    log += "saved ${event.type}"
                                } finally {
                                    log += "over"
                                }
                            },
                        )
                    }
                }
            }
            render(saver).use { screen ->
                screen[byRole(Role.BUTTON)].dispatch("click") shouldBe false
                screen.advance(1.seconds)
                screen[byRole(Role.BUTTON)].click()
                screen.rerender(Html.p("gone"))
                screen.runUntilIdle()
                log shouldBe listOf("saved click", "over", "over")
            }
        }

        test("what a suspending handler throws reaches the boundary, a time-out too") {
            val works = mapOf<String, suspend () -> Unit>(
                "down" to { throw failure },
                "Timed out" to { withTimeout(1.seconds) { awaitCancellation() } },
            )
            for ((message, work) in works) {
                val saver = component("Saver") {
                    val error = useErrorBoundary().error
                    val scope = useCoroutineScope()
                    Html.button(error?.message ?: "Save").onClick(scope.handler { work() })
                }
                render(saver).use { screen ->
                    screen[byRole(Role.BUTTON)].click()
                    screen.runUntilIdle()
                    screen.text shouldContain message
                }
            }
        }

        test("an event's parts are properties") {
            var seen = emptyList<Any?>()
            val field = html {
                input {
                    value = "v"
                    onKeyDown { seen = listOf(it.key, it.shiftKey, it.ctrlKey, it.target.tag, it.value) }
                }
            }
            render(field).use { it[byRole(Role.TEXTBOX)].press("Shift+Enter") }
            seen shouldBe listOf("Enter", true, false, "input", "v")
        }

        test("props take their types as type arguments") {
            val size = enumProp<Size>("size")
            val counts = listProp<Int>("counts")
            val flags = mapProp<Boolean>("flags")
            val box = Component.named("my-box").props(size, counts, flags).render {
                Html.text("${useProp(size).value} ${useProp(counts).value.sum()} ${useProp(flags).value}")
            }
            render(box.attr("size", "extra-large").attr("counts", "[1,2]").attr("flags", "{\"a\":true}")).use {
                it.text shouldBe "EXTRA_LARGE 3 {a=true}"
            }
        }

        test("timers and server rendering take Kotlin's durations") {
            val log = mutableListOf<String>()
            renderHook { useScheduler() }.use { hook ->
                hook.current().schedule(3.seconds) { log += "once" }
                hook.current().scheduleAtFixedRate(2.seconds) { log += "tick" }
                hook.advance(4.seconds)
            }
            log shouldBe listOf("tick", "once", "tick")
            renderToStringAsync(Html.p("Hi"), 5.seconds).get() shouldBe "<p>Hi</p>"
        }

        test("finders take names, states and regular expressions, and a query gives null") {
            val page = """
            <h1>Fish</h1><h2>Fish</h2><button>Add</button><button aria-pressed=true title=Many>Add all</button>
            <label>Done <input type=checkbox checked data-testid=t1></label><input placeholder=Search value=pike>
            <img alt=Trout>
        """
            renderHtml(page).use { screen ->
                screen[byRole(Role.BUTTON, name = "Add")].text shouldBe "Add"
                screen[byRole(Role.HEADING, name = "Fish", level = 2)].tag shouldBe "h2"
                screen[byRole(Role.BUTTON, name = Regex("^add", RegexOption.IGNORE_CASE), pressed = true)].text shouldBe
                    "Add all"
                screen.queryOrNull(byRole(Role.CHECKBOX, checked = false)) shouldBe null
                val finders = listOf(
                    byText(Regex("all$")),
                    byLabel(Regex("Do")),
                    byPlaceholder(Regex("Sea")),
                    byDisplayValue(Regex("pi")),
                    byAltText(Regex("Tr")),
                    byTitle(Regex("Ma")),
                    byTestId(Regex("t\\d")),
                    byRole(Role.BUTTON).describedAs(Regex("Ma")),
                )
                for (finder in finders) screen.queryOrNull(finder) shouldNotBe null
                assertThat(screen[byTitle("Many")]).hasText(Regex("all")).hasAccessibleName(Regex("^Add"))
                shouldThrow<AssertionError> { assertThat(screen).hasText(Regex("Salmon")) }
            }
        }
    })
