package dev.hookline.playground.worker

import dev.hookline.playground.protocol.Language
import dev.hookline.playground.protocol.Props
import dev.hookline.playground.protocol.RunError
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test

class PreviewMethodTest {
    private fun java(body: String) = Bench().edit(
        """
        static int calls;
        static int first() { return useState(0).get(); }
        static Node preview() { calls++; $body }
        """,
    )

    @Test
    fun `its first lines run once, however it reaches a hook`() {
        for (hook in listOf("useState(0)", "first()", "((IntSupplier) () -> first()).getAsInt()", "useId()")) {
            assertThat(java("$hook; return p(\"calls \" + calls);").page).describedAs(hook).contains("calls 1")
        }
        val kotlin = "var calls = 0\n" +
            "fun preview(): Node { calls++; return html { useState(0); p { +\"calls \$calls\" } } }"
        assertThat(Bench(Language.KOTLIN).edit(kotlin).page).contains("calls 1")
    }

    @Test
    fun `a component that it defines and returns has controls for its props`() {
        val bench = java(
            """var size = Prop.ofInt("size");
            return Component.named("a-box").props(size).render(() -> p(useProp(size).get() + " calls " + calls));""",
        )

        assertThat(bench.page).contains("0 calls 1")
        assertThat(bench.last<Props>().items.map { it.name }).containsExactly("size")
    }

    @Test
    fun `one that throws is not tried again`() {
        val bench = java("throw new IllegalStateException(\"calls \" + calls);")

        assertThat(bench.all<RunError>().map { it.message }).containsExactly("java.lang.IllegalStateException: calls 1")
    }
}
