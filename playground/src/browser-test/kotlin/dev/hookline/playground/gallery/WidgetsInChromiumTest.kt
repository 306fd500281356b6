package dev.hookline.playground.gallery

import dev.hookline.playground.expect
import dev.hookline.playground.page.PlaygroundTest
import org.junit.jupiter.api.DynamicTest
import org.junit.jupiter.api.DynamicTest.dynamicTest
import org.junit.jupiter.api.TestFactory

internal class WidgetsInChromiumTest : PlaygroundTest() {
    /** The widgets share a tab, which saves starting a worker for each. */
    @TestFactory
    fun `each widget's scenario passes in the preview`(): List<DynamicTest> {
        val tab = open()
        expect(tab.preview).not().isEmpty()
        tab.click("Pause")
        expect(tab["#clock-pause"]).hasText("Resume")
        return SCENARIOS.map { (example, scenario) ->
            dynamicTest(example.title) {
                // Opening it from the gallery would set the clock going again, and an edit does not.
                tab.write(GALLERY.resolve(example.source).readText(), example.language.name.lowercase())
                PreviewUser(tab).scenario()
            }
        }
    }
}
