package docs

import dev.hookline.Hooks.useState
import dev.hookline.element.ChannelHooks.useChannel
import dev.hookline.element.ChannelHooks.useChannelHost
import dev.hookline.element.ComponentChannel
import dev.hookline.kotlin.child
import dev.hookline.kotlin.component
import dev.hookline.kotlin.html
import dev.hookline.kotlin.onClick
import dev.hookline.kotlin.portal
import dev.hookline.test.dom.DomTests.byCss
import dev.hookline.test.dom.DomTests.byText
import dev.hookline.test.dom.DomTests.render
import kotlinx.html.button
import kotlinx.html.output
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Test

val TOASTS = ComponentChannel.named<String>("toasts")

val Save = component("Save") {
    val announce = useChannel(TOASTS)
    html {
        button {
            onClick { announce("Saved") }
            +"Save"
        }
    }
}

val Page = component("Page") {
    var toast by useState("")
    useChannelHost(TOASTS) { toast = it }
    html {
        child(Save)
        portal { output { +toast } }
    }
}

class WidgetsKotlinTest {
    @Test
    fun `a descendant's message reaches the page`() {
        render(Page).use { screen ->
            screen[byText("Save")].click()
            assertEquals("Saved", screen[byCss("body > output")].text())
        }
    }
}
