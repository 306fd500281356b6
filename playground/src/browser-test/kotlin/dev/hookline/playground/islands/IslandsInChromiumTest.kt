package dev.hookline.playground.islands

import com.microsoft.playwright.Browser
import com.microsoft.playwright.Page
import dev.hookline.Hooks.*
import dev.hookline.async.AsyncHooks.useFutureValue
import dev.hookline.element.Component
import dev.hookline.html.Html.*
import dev.hookline.playground.button
import dev.hookline.playground.chromium
import dev.hookline.playground.expect
import io.ktor.server.application.ApplicationCall
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.AfterEach
import org.junit.jupiter.api.Tag
import org.junit.jupiter.api.Test
import java.util.concurrent.CompletableFuture
import java.util.concurrent.LinkedBlockingQueue
import kotlin.time.TestTimeSource

/** Keeps idle callbacks until the test calls `becomeIdle()`. */
private const val HOLD_IDLE = """<script>
  const held = [];
  window.requestIdleCallback = (callback) => held.push(callback);
  window.becomeIdle = () => held.forEach((callback) => callback());
  window.nodesIn = (node) =>
    [...(node.shadowRoot ? [node.shadowRoot] : []), ...node.childNodes].flatMap((n) => [n, ...nodesIn(n)]);
</script>"""

@Tag("browser")
class IslandsInChromiumTest {
    private val opened = ArrayDeque<AutoCloseable>()
    private val scriptErrors = mutableListOf<String>()
    private val cleanups = LinkedBlockingQueue<Unit>()
    private val counter = Component.named("click-counter").shadow().styles("button { color: red }").render {
        val count = useState(0)
        useEffect(deps()) { onCleanup { cleanups.put(Unit) } }
        div(button("Add").id(useId()).onClick { count.set(count.get() + 1) }, output("${count.get()}"))
    }

    @AfterEach
    fun close() {
        opened.forEach(AutoCloseable::close)
        assertThat(scriptErrors).isEmpty()
    }

    @Test
    fun `an island shows with scripts off`() {
        val page = open(serve { island(counter) }, scripts = false)
        expect(page.button("Add")).isVisible()
        page.expectState("waiting")
    }

    @Test
    fun `a controlled select keeps the served choice when it comes alive`() {
        val size = component { select(option("S"), option("M"), option("L")).value("M") }
        val page = open(serve { island(size, Activation.LOAD) })
        page.expectState("live")
        expect(page.locator("[selected]")).hasCount(0)
        expect(page.locator("select")).hasValue("M")
    }

    @Test
    fun `a multiple select and a number field are controlled`() {
        val order = component {
            val chosen = useState(listOf("a", "c"))
            val amount = useState(2.0)
            div(
                select(option("a"), option("b"), option("c")).attr("multiple", true).value(chosen)
                    .onChange { chosen.set(it.values().take(2)) },
                input().type("number").value(amount).onInput { amount.set(it.value().toDouble()) },
                output("${chosen.get()} ${amount.get()}"),
            )
        }
        val page = open(serve { island(order, Activation.LOAD) })
        page.expectState("live")
        expect(page.locator("select")).hasValues(arrayOf("a", "c"))
        page.locator("select").selectOption(arrayOf("a", "b", "c"))
        page.locator("input").press("End")
        page.locator("input").pressSequentially("5.50")
        expect(page.locator("output")).hasText("[a, b] 25.5")
        expect(page.locator("select")).hasValues(arrayOf("a", "b"))
        expect(page.locator("input")).hasValue("25.50")
    }

    @Test
    fun `islands come alive on load, when idle and when visible, each with its own state`() {
        val page = open(
            serve {
                island(counter, Activation.LOAD) + island(counter, Activation.IDLE) +
                    "<div style='height: 5000px'></div>" + island(counter, Activation.VISIBLE)
            },
        )
        page.expectState("live", 0)
        page.expectState("waiting", 1)
        page.button("Add").nth(0).click()
        page.expectState("live", 1, after = "becomeIdle()")
        page.expectState("waiting", 2)
        page.expectState("live", 2, after = "scrollTo(0, 9999)")
        page.button("Add").nth(2).dblclick()
        expect(page.locator("output")).hasText(arrayOf("1", "0", "2"))
    }

    @Test
    fun `every node is kept, with shadow roots, loaded content and what an extension added`() {
        val loaded =
            component { table(tbody(tr(td(useFutureValue(deps()) { CompletableFuture.supplyAsync { "pike" } })))) }
        val page = open(serve { island(section(h1("Shop"), suspense(p("Loading"), loaded), counter), Activation.IDLE) })
        page.evaluate("document.querySelector('section').prepend(document.createElement('aside'))")
        page.evaluate("void (window.before = nodesIn(document.body))")
        page.expectState("live", after = "becomeIdle()")
        page.button("Add").click()
        expect(page.locator("output")).hasText("1")
        val places = page.evaluate("nodesIn(document.body).map((node) => before.indexOf(node))") as List<*>
        assertThat(places).hasSizeGreaterThan(15).isEqualTo(List(page.evaluate("before.length") as Int) { it })
    }

    @Test
    fun `a node that a script took away is built again`() {
        val page = open(serve { island(counter, Activation.IDLE) })
        page.button("Add").evaluate("button => button.replaceWith(document.createElement('hr'))")
        page.expectState("live", after = "becomeIdle()")
        page.button("Add").click()
        expect(page.locator("output")).hasText("1")
        expect(page.locator("hr")).hasCount(0)
    }

    @Test
    fun `what was typed, chosen and focused early is kept and reaches the component`() {
        val order = Component.named("order-form").shadow().render {
            val name = useState("A")
            val gift = useState(false)
            val size = useState("S")
            val focused = useState(false)
            div(
                input().id("name").value(name.get()).onInput { name.set(it.value()) }.onFocus { focused.set(true) },
                input().id("gift").type("checkbox").checked(gift.get()).onChange { gift.set(it.isChecked) },
                select(option("S"), option("L")).value(size.get()).onChange { size.set(it.value()) },
                input().id("untouched").value("as served"),
                input().id("ticked").type("checkbox").checked(true),
                output("${name.get()} ${gift.get()} ${size.get()} ${focused.get()}"),
            )
        }
        val page = open(serve { island(order, Activation.IDLE) })
        page.locator("#gift").check()
        page.locator("select").selectOption("L")
        page.locator("#name").fill("Aa")
        page.keyboard().press("ArrowLeft")
        page.expectState("live", after = "becomeIdle()")
        expect(page.locator("output")).hasText("Aa true L true")
        page.keyboard().type("d")
        expect(page.locator("output")).hasText("Ada true L true")
        expect(page.locator("#name")).hasValue("Ada")
        expect(page.locator("select")).hasValue("L")
        expect(page.locator("#gift")).isChecked()
        expect(page.locator("#untouched")).hasValue("as served")
        expect(page.locator("#ticked")).isChecked()
    }

    @Test
    fun `links and forms leave the page unless a listener prevents it`() {
        val exits = component {
            val stays = useState(0)
            div(
                a("Stay").attr("href", "/away?stay").onClick {
                    it.preventDefault()
                    stays.set(stays.get() + 1)
                },
                form(button("Keep")).attr("action", "/away").onSubmit {
                    it.preventDefault()
                    stays.set(stays.get() + 1)
                },
                a("Go").attr("href", "/away?link"),
                form(button("Send").attr("name", "by").attr("value", "form")).attr("action", "/away"),
                output("${stays.get()}"),
            )
        }
        val site = serve { island(exits) }
        for ((exit, query) in mapOf("Go" to "link", "Send" to "by=form")) {
            val page = open(site).apply { expectState("live") }
            listOf("Stay", "Keep").forEach { page.getByText(it).click() }
            expect(page.locator("output")).hasText("2")
            page.getByText(exit).click()
            expect(page.locator("body")).hasText("At /away?$query")
        }
    }

    @Test
    fun `a page over the limit says so, and closing a page or removing an island frees it`() {
        val site = serve({ maxConnections = 1 }) { island(counter) }
        val first = open(site).apply { expectState("live") }
        expect(open(site).locator("[state=busy] > [role=alert]")).containsText("too busy")
        first.close()
        cleanups.next()
        val next = open(site).apply { expectState("live") }
        next.locator("hookline-island").evaluate("island => island.remove()")
        cleanups.next()
    }

    @Test
    fun `an expired island says so and keeps its content`() {
        val time = TestTimeSource()
        val page = open(serve({ timeSource = time }) { island(counter, Activation.IDLE) })
        time += IslandsConfig().expiry
        page.expectState("expired", after = "becomeIdle()")
        expect(page.locator("[role=alert]")).hasText("This part of the page has expired. Reload the page to use it.")
        expect(page.button("Add")).isVisible()
    }

    @Test
    fun `a page can replace the notice of a lost connection`() {
        val site = serve { island(counter) }
        val page = open(site).apply { expectState("live") }
        page.evaluate("addEventListener('island-state', (event) => event.preventDefault())")
        site.close()
        page.expectState("ended")
        expect(page.locator("[role=alert]")).hasCount(0)
    }

    private fun serve(configure: IslandsConfig.() -> Unit = {}, body: suspend ApplicationCall.() -> String) =
        Site(configure) { HOLD_IDLE + body() }.also(opened::addFirst)

    private fun open(site: Site, scripts: Boolean = true): Page = chromium.newContext(
        Browser.NewContextOptions().setJavaScriptEnabled(scripts),
    ).also(opened::addFirst).newPage().apply {
        onPageError(scriptErrors::add)
        navigate(site.origin)
    }

    private fun Page.expectState(state: String, index: Int = 0, after: String? = null) {
        after?.let(::evaluate)
        expect(locator("hookline-island").nth(index)).hasAttribute("state", state)
    }
}
