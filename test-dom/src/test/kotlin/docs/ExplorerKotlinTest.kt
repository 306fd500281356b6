package docs

import dev.hookline.Hooks.useState
import dev.hookline.kotlin.*
import dev.hookline.test.dom.*
import dev.hookline.test.dom.DomTests.*
import io.kotest.assertions.throwables.shouldThrow
import io.kotest.matchers.string.shouldContain
import io.kotest.matchers.string.shouldNotContain
import kotlinx.html.*
import org.junit.jupiter.api.Test

val Cart = component("Cart") {
    var lamps by useState(0)
    var coupon by useState(false)
    html {
        button {
            onClick { lamps++ }
            +"Add lamp"
        }
        button {
            disabled = lamps == 0
            onClick { lamps-- }
            +"Remove lamp"
        }
        button {
            disabled = lamps == 0
            onClick { coupon = true }
            +"Take 10 off"
        }
        output { +"Total: ${25 * lamps - if (coupon) 10 else 0}" }
    }
}

fun exploreTheCart() {
    Explorer.explore { render(Cart) }
        .always("the total is never negative") { screen -> screen.text shouldNotContain "Total: -" }
        .run()
}

class ExplorerKotlinTest {
    @Test
    fun `the cart fails`() {
        shouldThrow<AssertionError> { exploreTheCart() }.message shouldContain "it takes 3 steps."
    }
}
