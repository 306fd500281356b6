// Copies of the examples in doc comments, which ApiExamplesTest compares with them. They only have to compile.
package usage.apidocs

import dev.hookline.async.Optimistic
import dev.hookline.coroutines.useCoroutineScope
import dev.hookline.kotlin.component
import dev.hookline.kotlin.handler
import dev.hookline.kotlin.html
import dev.hookline.kotlin.key
import dev.hookline.kotlin.onClick
import dev.hookline.kotlin.showWhile
import dev.hookline.test.HookTests.setup
import dev.hookline.test.advance
import dev.hookline.test.current
import dev.hookline.test.dom.DomTests.visit
import dev.hookline.test.dom.ktor.site
import dev.hookline.test.dom.title
import dev.hookline.test.sharingTimeWith
import io.ktor.server.application.Application
import io.ktor.server.testing.testApplication
import kotlinx.coroutines.delay
import kotlinx.coroutines.test.runTest
import kotlinx.html.button
import kotlinx.html.li
import kotlinx.html.p
import kotlinx.html.ul
import org.junit.jupiter.api.Assertions.assertEquals
import kotlin.time.Duration.Companion.seconds

data class GreetingProps(val name: String, val mark: String = "!")

val Greeting = component("Greeting") { props: GreetingProps ->
    html { p { +"Hello, ${props.name}${props.mark}" } }
}

val node = Greeting(GreetingProps("Ada"))

fun menu(dishes: List<String>, choose: (String) -> Unit) = html {
    ul {
        for (dish in dishes) {
            li {
                key(dish)
                button {
                    onClick { choose(dish) }
                    +dish
                }
            }
        }
    }
}

interface Posts {
    suspend fun like(post: String): Int

    suspend fun save(draft: String)
}

abstract class KotlinExamples(private val api: Posts) {
    var saved = 0

    abstract fun useSeconds(): Int

    abstract fun Application.module()

    suspend fun like(likes: Optimistic<Int>, post: String) {
        likes.showWhile({ it + 1 }) { saved = api.like(post) }
    }

    fun save(draft: String) {
        val scope = useCoroutineScope()
        html {
            button {
                onClick(scope.handler { api.save(draft) })
                +"Save"
            }
        }
    }

    fun shareTime() = runTest {
        setup().sharingTimeWith(testScheduler).renderHook { useSeconds() }.use { hook ->
            delay(1.seconds)
            hook.advance(2.seconds)
            assertEquals(3, hook.current)
        }
    }

    fun visitKtor() = testApplication {
        application { module() }
        visit(site(), "/notes").use { screen -> assertEquals("Notes", screen.title) }
    }
}
