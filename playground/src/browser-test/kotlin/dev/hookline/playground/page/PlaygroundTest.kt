package dev.hookline.playground.page

import com.microsoft.playwright.Browser
import com.microsoft.playwright.BrowserContext
import dev.hookline.playground.PATIENCE_MILLIS
import dev.hookline.playground.chromium
import dev.hookline.playground.server.LaunchOptions
import dev.hookline.playground.server.PlaygroundServer
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.AfterEach
import org.junit.jupiter.api.Tag
import java.nio.file.Path
import kotlin.io.path.createTempDirectory

/**
 * Drives the playground in Chromium. All tests share a browser and a server, and each has a profile of its
 * own, which its tabs share. An uncaught script error fails the test.
 */
@Tag("browser")
internal abstract class PlaygroundTest {
    private val scriptErrors = mutableListOf<String>()

    protected val profile: BrowserContext =
        chromium.newContext(Browser.NewContextOptions().setViewportSize(1440, 900)).apply {
            setDefaultTimeout(PATIENCE_MILLIS)
            onWebError { scriptErrors += it.error() }
        }

    /** Opens a tab and waits until it can be used. */
    protected fun open(address: Any = server.address): PlaygroundTab =
        PlaygroundTab(profile.newPage()).apply { visit(address) }

    protected fun inTab(steps: PlaygroundTab.() -> Unit) = open().steps()

    @AfterEach
    fun closeProfile() {
        profile.close()
        assertThat(scriptErrors).isEmpty()
    }

    companion object {
        val secretFile: Path by lazy {
            val folder = createTempDirectory("hookline-test-").apply { toFile().deleteOnExit() }
            folder.resolve("secret").apply { toFile().deleteOnExit() }
        }

        val server: PlaygroundServer by lazy {
            PlaygroundServer(LaunchOptions(port = 0, secretFile = secretFile)).also {
                Runtime.getRuntime().addShutdownHook(Thread(it::close))
            }
        }
    }
}

/** A file as an earlier release wrote it. Add one for each new version, and change none. */
internal fun sample(name: String): String = checkNotNull(PlaygroundTest::class.java.getResource(name)).readText()
