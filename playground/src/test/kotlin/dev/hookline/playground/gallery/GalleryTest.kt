package dev.hookline.playground.gallery

import dev.hookline.playground.protocol.Diagnostics
import dev.hookline.playground.protocol.Language
import dev.hookline.playground.protocol.Mounted
import dev.hookline.playground.protocol.Run
import dev.hookline.playground.protocol.RunError
import dev.hookline.playground.protocol.RunTest
import dev.hookline.playground.protocol.TestResult
import dev.hookline.playground.protocol.TestStatus
import dev.hookline.playground.protocol.TestsDone
import dev.hookline.playground.server.Client
import dev.hookline.playground.server.ServerTest
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.DynamicTest.dynamicTest
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.TestFactory
import java.io.File

internal class GalleryTest : ServerTest() {
    @Test
    fun `the index lists every file, and at least ten examples across both languages`() {
        assertThat(
            EXAMPLES.flatMap {
                listOf(it.source, it.test)
            } + "index.json",
        ).hasSameElementsAs(GALLERY.list()?.asList())
        assertThat(EXAMPLES.map { it.id }).hasSizeGreaterThanOrEqualTo(10).doesNotHaveDuplicates()
        assertThat(EXAMPLES.map { it.language }).containsAll(Language.entries)
    }

    @TestFactory
    fun `each example compiles without a warning, shows and passes its tests`() = connect().let { client ->
        EXAMPLES.mapIndexed { id, example -> dynamicTest(example.title) { client.check(id, example) } }
    }

    @TestFactory
    fun `a draft made from an example of the first release still does`() = connect().let { client ->
        val released = File("src/test/resources/dev/hookline/playground/version-1/gallery")
        EXAMPLES.filter { released.resolve(it.source).exists() }.also { assertThat(it).hasSize(3) }
            .mapIndexed { id, example -> dynamicTest(example.title) { client.check(id, example, released) } }
    }

    private fun Client.check(id: Int, example: Example, from: File = GALLERY) {
        fun read(name: String) = from.resolve(name).readText()
        seen.clear()
        send(Run(id, example.language, read(example.source), fresh = true))
        awaitCleanly { it is Mounted && it.id == id }
        send(RunTest(id, example.language, read(example.source), read(example.test)))
        awaitCleanly { it is TestsDone && it.id == id }
        assertThat(seen.filterIsInstance<TestResult>()).isNotEmpty().allMatch { it.status == TestStatus.PASSED }
    }

    private fun Client.awaitCleanly(isLast: (Any) -> Boolean) {
        do {
            val message = next()
            assertThat(message).isNotInstanceOf(RunError::class.java)
            if (message is Diagnostics) assertThat(message.items).describedAs(message.file).isEmpty()
        } while (!isLast(message))
    }
}
