package dev.hookline.playground

import com.microsoft.playwright.Browser
import com.microsoft.playwright.BrowserType
import com.microsoft.playwright.Locator
import com.microsoft.playwright.Page
import com.microsoft.playwright.Playwright
import com.microsoft.playwright.assertions.LocatorAssertions
import com.microsoft.playwright.assertions.PlaywrightAssertions
import com.microsoft.playwright.options.AriaRole
import java.io.File

/** Enough for a compiler to warm up on a busy machine. */
internal val PATIENCE_MILLIS = System.getProperty("browser.patienceMillis", "90000").toDouble()

/** The system's Chromium, started once for all tests. */
internal val chromium: Browser by lazy {
    val names = listOf("chromium", "chromium-browser", "google-chrome")
    val executable =
        System.getenv("PATH")
            .split(File.pathSeparator)
            .flatMap { folder -> names.map { File(folder, it) } }
            .find(File::canExecute) ?: error("The browser tests need one of $names on the PATH.")
    PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MILLIS)
    val playwright = Playwright.create()
    Runtime.getRuntime().addShutdownHook(Thread(playwright::close))
    playwright.chromium().launch(BrowserType.LaunchOptions().setExecutablePath(executable.toPath()))
}

internal fun expect(locator: Locator): LocatorAssertions = PlaywrightAssertions.assertThat(locator)

internal fun Page.button(name: String): Locator =
    getByRole(AriaRole.BUTTON, Page.GetByRoleOptions().setName(name).setExact(true))
