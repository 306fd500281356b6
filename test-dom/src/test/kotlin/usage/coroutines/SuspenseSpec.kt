package usage.coroutines

import dev.hookline.Hooks.deps
import dev.hookline.async.AsyncHooks.useSuspense
import dev.hookline.async.Promise
import dev.hookline.coroutines.useAsync
import dev.hookline.coroutines.usePromise
import dev.hookline.element.Component
import dev.hookline.html.Html.div
import dev.hookline.html.Html.p
import dev.hookline.html.Html.suspense
import dev.hookline.test.dom.DomTests.byRole
import dev.hookline.test.dom.DomTests.render
import dev.hookline.test.dom.Role
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import io.kotest.matchers.types.shouldBeInstanceOf
import kotlinx.coroutines.delay
import java.io.IOException
import java.time.Duration.ofMillis

class SuspenseSpec :
    FunSpec({
        val name = Component.named("x-name").render { p(useAsync(deps()) { delay(100).let { "Ada" } }) }

        test("suspense shows its fallback while a coroutine loads") {
            render(div(suspense(p("Loading"), name))).use { screen ->
                screen.advance(ofMillis(99))
                screen[byRole(Role.PARAGRAPH)].text() shouldBe "Loading"
                screen.advance(ofMillis(1))
                screen[byRole(Role.PARAGRAPH)].text() shouldBe "Ada"
            }
        }

        for (failure in listOf(null, IOException("offline"))) {
            test("useSuspense is pending until useAsync and usePromise have ended, the latter with $failure") {
                val avatar =
                    Component.named("x-avatar").render {
                        usePromise(deps()) {
                            delay(200)
                            if (failure != null) throw failure
                        }
                        div()
                    }
                var seen: Promise<*>? = null
                val page =
                    Component.named("x-page").render {
                        seen = useSuspense()
                        div(name, avatar)
                    }
                render(page).use { screen ->
                    screen.advance(ofMillis(199))
                    seen.shouldBeInstanceOf<Promise.Pending<*>>()
                    screen.advance(ofMillis(1))
                    if (failure == null) {
                        seen.shouldBeInstanceOf<Promise.Fulfilled<*>>()
                    } else {
                        seen.shouldBeInstanceOf<Promise.Rejected<*>>().error() shouldBe failure
                    }
                }
            }
        }
    })
