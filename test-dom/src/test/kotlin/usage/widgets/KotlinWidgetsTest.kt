package usage.widgets

import dev.hookline.Hooks.deps
import dev.hookline.Hooks.useEffect
import dev.hookline.Hooks.useEffectEvent
import dev.hookline.Hooks.useState
import dev.hookline.async.ActionHooks.useOptimistic
import dev.hookline.coroutines.useActionState
import dev.hookline.coroutines.useCoroutineScope
import dev.hookline.kotlin.component
import dev.hookline.kotlin.error
import dev.hookline.kotlin.handler
import dev.hookline.kotlin.html
import dev.hookline.kotlin.onClick
import dev.hookline.kotlin.portal
import dev.hookline.kotlin.result
import dev.hookline.kotlin.showWhile
import dev.hookline.test.HookTests.renderHook
import dev.hookline.test.advance
import dev.hookline.test.dom.DomTests.byCss
import dev.hookline.test.dom.DomTests.byText
import dev.hookline.test.dom.DomTests.render
import kotlinx.coroutines.TimeoutCancellationException
import kotlinx.coroutines.delay
import kotlinx.coroutines.withTimeout
import kotlinx.html.button
import kotlinx.html.div
import kotlinx.html.p
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Assertions.assertInstanceOf
import org.junit.jupiter.api.Assertions.assertTrue
import org.junit.jupiter.api.Test
import kotlin.time.Duration.Companion.seconds

class KotlinWidgetsTest {
    @Test
    fun `an action suspends on the virtual clock, and a time-out is its error`() {
        renderHook { useActionState { wait: Int -> withTimeout(5.seconds) { delay(wait.seconds) }.let { wait } } }.use {
            it.current().run(1)
            it.current().run(9)
            it.advance(1.seconds)
            assertEquals(1, it.current().result)
            assertTrue(it.current().isPending)
            it.advance(5.seconds)
            assertInstanceOf(TimeoutCancellationException::class.java, it.current().error)
        }
    }

    @Test
    fun `an optimistic change is taken back when its work fails`() {
        val like = component("Like") {
            val likes = useOptimistic(3)
            val scope = useCoroutineScope()
            val save = scope.handler<Any?> {
                runCatching {
                    likes.showWhile({ it + 1 }) {
                        delay(1.seconds)
                        error("Offline")
                    }
                }
            }
            html {
                button {
                    onClick(save)
                    +"${likes.get()}"
                }
            }
        }
        render(like).use { screen ->
            screen[byText("3")].click()
            assertEquals("4", screen.text())
            screen.advance(1.seconds)
            assertEquals("3", screen.text())
        }
    }

    @Test
    fun `an effect event takes a lambda with a parameter or without`() {
        val heard = mutableListOf<String>()
        renderHook {
            val bare = useEffectEvent { heard += "bare" }
            val valued = useEffectEvent { text: String -> heard += text }
            useEffect(deps()) {
                bare.run()
                valued("valued")
            }
        }.close()
        assertEquals(listOf("bare", "valued"), heard)
    }

    @Test
    fun `a portal comes and goes with an if`() {
        val tip = component("Tip") {
            var open by useState(false)
            html {
                div {
                    if (open) portal { p { +"Saved" } }
                    button {
                        onClick { open = !open }
                        +"Toggle"
                    }
                }
            }
        }
        render(tip).use { screen ->
            val toggle = screen[byText("Toggle")]
            toggle.click()
            assertEquals("Saved", screen[byCss("body > p")].text())
            toggle.click()
            assertEquals("Toggle", screen.text())
        }
    }

    @Test
    fun `suspending handlers tell two buttons apart`() {
        val pair = component("Pair") {
            var first by useState(true)
            val scope = useCoroutineScope()
            html {
                if (first) button { onClick(scope.handler { first = true }) }
                button { onClick(scope.handler { first = false }) }
            }
        }
        render(pair).use { screen ->
            val second = screen.getAll(byCss("button"))[1]
            second.click()
            assertEquals(listOf(second), screen.getAll(byCss("button")))
        }
    }
}
