package dev.hookline.test.dom

import dev.hookline.Hooks.deps
import dev.hookline.Hooks.onCleanup
import dev.hookline.Hooks.useEffect
import dev.hookline.Hooks.useState
import dev.hookline.element.Component
import dev.hookline.html.Html.p
import dev.hookline.test.HookTests.setup
import dev.hookline.test.dom.DomTests.byCss
import dev.hookline.test.dom.DomTests.byRole
import dev.hookline.test.dom.DomTests.byText
import dev.hookline.test.dom.DomTests.containing
import dev.hookline.test.dom.DomTests.render
import dev.hookline.test.dom.DomTests.renderHtml
import dev.hookline.test.dom.kotest.beChecked
import dev.hookline.test.dom.kotest.beEmptyElement
import dev.hookline.test.dom.kotest.beEnabled
import dev.hookline.test.dom.kotest.beFocused
import dev.hookline.test.dom.kotest.beInTheDocument
import dev.hookline.test.dom.kotest.bePartlyChecked
import dev.hookline.test.dom.kotest.beRequired
import dev.hookline.test.dom.kotest.beValid
import dev.hookline.test.dom.kotest.beVisible
import dev.hookline.test.dom.kotest.containElement
import dev.hookline.test.dom.kotest.haveAccessibilityTree
import dev.hookline.test.dom.kotest.haveAccessibleName
import dev.hookline.test.dom.kotest.haveAttribute
import dev.hookline.test.dom.kotest.haveClass
import dev.hookline.test.dom.kotest.haveDisplayValue
import dev.hookline.test.dom.kotest.haveFormValues
import dev.hookline.test.dom.kotest.haveFullAccessibilityTree
import dev.hookline.test.dom.kotest.haveRole
import dev.hookline.test.dom.kotest.haveText
import dev.hookline.test.dom.kotest.haveValue
import dev.hookline.test.dom.kotest.matchFullSnapshot
import dev.hookline.test.dom.kotest.matchSnapshot
import dev.hookline.test.kotest.HooklineExtension
import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.engine.spec.tempdir
import io.kotest.matchers.should
import io.kotest.matchers.shouldBe
import io.kotest.matchers.shouldNot
import io.kotest.matchers.string.shouldStartWith
import kotlinx.coroutines.launch
import kotlinx.coroutines.runBlocking
import java.time.Duration
import java.util.concurrent.CompletableFuture

class MatchersSpec :
    FunSpec({
        extension(HooklineExtension())

        test("matchers read the page") {
            val screen = renderHtml("<form><label>Name <input name=n required></label><input type=checkbox></form>")
            val name = screen[byRole(Role.TEXTBOX).named { it.startsWith("N") }]
            name shouldNot beValid()
            name.type("Ada")
            listOf(beInTheDocument(), beVisible(), beEnabled(), beRequired(), beValid(), beFocused(), beEmptyElement())
                .forEach { name should it }
            name should haveRole(Role.TEXTBOX)
            name should haveValue("Ada")
            name should haveAttribute("name", "n")
            name should haveAccessibleName(Regex("^Na"))
            screen[byRole(Role.CHECKBOX)] shouldNot beChecked()
            screen[byCss("form")] should haveFormValues("n" to "Ada")
            screen[byCss("form")] should containElement(name)
            screen should haveText(containing("am"))
            name should haveAccessibilityTree("""textbox "Name" [value="Ada"]""")
        }

        test("classes, mixed states and shown values have matchers too") {
            val html = "<p class='a b' role=checkbox aria-checked=mixed>All</p><select><option value=1>One"
            val screen = renderHtml(html)
            screen[byText("All")] should haveClass("b")
            screen[byText("All")] shouldNot haveClass("c")
            screen[byText("All")] should bePartlyChecked()
            screen[byRole(Role.COMBOBOX)] should haveDisplayValue("One")
            screen[byRole(Role.COMBOBOX)] shouldNot haveDisplayValue("1")
        }

        test("a snapshot fails as it is written, and then matches only that tree") {
            val file = tempdir().toPath().resolve("pay.txt")
            shouldThrow<AssertionError> { renderHtml("<button>Pay") should matchSnapshot(file) }
            renderHtml("<button>Pay") should matchSnapshot(file)
            renderHtml("<button>Buy") shouldNot matchSnapshot(file)
        }

        test("a full snapshot also holds the other states") {
            val file = tempdir().toPath().resolve("pay.txt")
            val screen = renderHtml("<button aria-haspopup=dialog>Pay")
            screen should haveFullAccessibilityTree("""button "Pay" [haspopup=dialog]""")
            shouldThrow<AssertionError> { screen should matchFullSnapshot(file) }
            screen should matchFullSnapshot(file)
            renderHtml("<button>Pay") shouldNot matchFullSnapshot(file)
        }

        test("failures are worded as for AssertJ") {
            val button = renderHtml("<button disabled>Pay</button>")[byText("Pay")]
            shouldThrow<AssertionError> { button should beEnabled() }.message shouldBe
                """Expected button "Pay" to be enabled, but it is disabled."""
            shouldThrow<AssertionError> { button shouldNot beVisible() }.message shouldBe
                """Expected button "Pay" not to be visible, but it is."""
        }

        test("waiting lets another coroutine on the same thread run") {
            val steps = List(2) { CompletableFuture<String>() }
            val status =
                Component.hostless("Status").render {
                    val text = useState("loading")
                    useEffect(deps()) { steps.forEach { step -> step.thenAccept { text.set(it) } } }
                    p(text.get())
                }
            val screen = render(status)
            runBlocking {
                launch { steps[0].complete("saving") }
                screen.awaitElement(byText("saving")) should beVisible()
                launch { steps[1].complete("done") }
                screen.awaitNoElement(byText("saving"))
            }
            screen should haveText("done")
        }

        test("a wait that ends says what was sought") {
            val screen = renderHtml(setup().timeout(Duration.ZERO), "<p>a")
            shouldThrow<AssertionError> { screen.awaitElement(byText("b")) }.message shouldStartWith
                """No element has the text "b"."""
        }

        context("the extension") {
            var cleanups = 0
            test("lets a test leave its screen open") {
                render(
                    Component.hostless("Tidy").render {
                        useEffect(deps()) { onCleanup { cleanups++ } }
                        p("here")
                    },
                )
                cleanups shouldBe 0
            }
            test("has closed it by the next") { cleanups shouldBe 1 }
        }
    })
