package dev.hookline.playground.compile

import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test

internal class NamesTest {
    @Test
    fun `completion offers the hooks for widgets as functions, and their types`() {
        val names = hooklineNames().groupBy(Name::kind, Name::name)
        assertThat(names["function"])
            .contains("useLocation", "useInView", "useChannel", "useActionState", "useTimeout", "portal", "onDrop")
        assertThat(names["type"]).contains("Location", "ComponentChannel", "ActionState", "Optimistic")
    }
}
