package com.example

import dev.hookline.Hooks.*
import dev.hookline.coroutines.*
import dev.hookline.html.Html.*
import dev.hookline.test.HookTests.renderHook
import dev.hookline.test.dom.DomTests.*
import dev.hookline.test.dom.assertj.DomAssertions.assertThat
import kotlinx.coroutines.delay
import kotlinx.coroutines.flow.first
import kotlinx.coroutines.runBlocking
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Test
import java.time.Duration

/** Both Spring Boot projects run this, each with the Kotlin compiler that its parent pins. */
class KotlinTest {
    private fun useTicks(): Int {
        var ticks by useState(0)
        useLaunchedEffect(deps()) {
            while (true) {
                delay(1000)
                ticks++
            }
        }
        return ticks
    }

    @Test
    fun `a coroutine runs in virtual time and ends with its hook`() {
        renderHook { useTicks() }.use { hook ->
            hook.advance(Duration.ofSeconds(1))
            assertEquals(1, hook.current())
        }
    }

    @Test
    fun `a hook is a flow`() = runBlocking { assertEquals(0, hookFlow { useTicks() }.first()) }

    @Test
    fun `AssertJ sees the page`() {
        render(p("Hello")).use { assertThat(it.get(byText("Hello"))).isVisible() }
    }
}
