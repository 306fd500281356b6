package dev.hookline.playground

import com.microsoft.playwright.Browser
import com.microsoft.playwright.BrowserContext
import com.microsoft.playwright.BrowserType
import com.microsoft.playwright.Locator
import com.microsoft.playwright.Page
import com.microsoft.playwright.Playwright
import com.microsoft.playwright.assertions.PlaywrightAssertions
import com.microsoft.playwright.options.AriaRole
import dev.hookline.element.Component
import dev.hookline.html.Node
import dev.hookline.playground.server.PlaygroundServer
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.AfterEach
import org.junit.jupiter.api.Tag
import java.io.File

/** Drives the system's Chromium through a real server. An uncaught script error fails the test. */
@Tag("browser")
internal abstract class BrowserTest {
    private val contexts = mutableListOf<BrowserContext>()
    private val scriptErrors = mutableListOf<String>()
    private val servers = mutableListOf<PlaygroundServer>()

    protected fun serve(components: Map<String, Node> = EXAMPLES) = PlaygroundServer(0, components).also(servers::add)

    /** Opens a tab in which each message takes [delayMillis] on its way, in each direction. */
    protected fun open(server: PlaygroundServer = serve(), delayMillis: Int = 0, bypassPolicy: Boolean = false): Page =
        chromium.newContext(
            Browser.NewContextOptions().setBypassCSP(bypassPolicy),
        ).also(contexts::add).newPage().apply {
            onPageError(scriptErrors::add)
            if (delayMillis > 0) addInitScript(slowSockets(delayMillis))
            navigate(server.address.toString())
        }

    /** Shows a component in place of the first example, with no content policy, and gives its container. */
    protected fun show(delayMillis: Int = 0, render: () -> Node): Locator {
        val server = serve(mapOf(EXAMPLES.keys.first() to Component.hostless("Test").render { render() }))
        return open(server, delayMillis, bypassPolicy = true).locator(".preview").first()
    }

    protected fun openWithoutScripts(file: File): Page = chromium.newContext(
        Browser.NewContextOptions().setJavaScriptEnabled(false),
    ).also(contexts::add).newPage().apply {
        navigate(file.toURI().toString())
    }

    @AfterEach
    fun close() {
        contexts.forEach(BrowserContext::close)
        servers.forEach(PlaygroundServer::close)
        assertThat(scriptErrors).isEmpty()
    }

    private companion object {
        val chromium: Browser by lazy {
            val names = listOf("chromium", "chromium-browser", "google-chrome")
            val executable =
                System.getenv("PATH")
                    .split(File.pathSeparator)
                    .flatMap { folder -> names.map { File(folder, it) } }
                    .find(File::canExecute) ?: error("The browser tests need one of $names on the PATH.")
            PlaywrightAssertions.setDefaultAssertionTimeout(20_000.0)
            val playwright = Playwright.create()
            Runtime.getRuntime().addShutdownHook(Thread(playwright::close))
            playwright.chromium().launch(BrowserType.LaunchOptions().setExecutablePath(executable.toPath()))
        }

        fun slowSockets(millis: Int) =
            """
      window.WebSocket = class extends WebSocket {
        send(message) { setTimeout(() => super.send(message), $millis); }
        set onmessage(listener) { super.onmessage = (event) => setTimeout(listener, $millis, event); }
      };
      """
    }
}

internal fun expect(locator: Locator) = PlaywrightAssertions.assertThat(locator)

internal fun Page.button(name: String): Locator =
    getByRole(AriaRole.BUTTON, Page.GetByRoleOptions().setName(name).setExact(true))

/** Types fast, yet for long enough that answers to the first keys arrive among the later ones. */
internal fun Locator.typeFast(text: String) = pressSequentially(text, Locator.PressSequentiallyOptions().setDelay(25.0))

internal fun Locator.caret() = evaluate("field => field.selectionStart") as Int
