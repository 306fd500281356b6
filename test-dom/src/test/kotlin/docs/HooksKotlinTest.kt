package docs

import dev.hookline.Hooks.deps
import dev.hookline.Hooks.useEffect
import dev.hookline.Hooks.useState
import dev.hookline.test.HookTests.renderHook
import io.kotest.matchers.shouldBe
import org.junit.jupiter.api.Test

class HooksKotlinTest {
    fun useLabel(): Pair<String, () -> Unit> {
        val (count, setCount) = useState(0)
        var label by useState("new")
        useEffect(deps(count)) { label = "at $count" }
        return label to { setCount(count + 1) }
    }

    @Test
    fun `state can be destructured or delegated to`() {
        renderHook { useLabel() }.use { hook ->
            hook.current().second()
            hook.history().map { it.first }.distinct() shouldBe listOf("new", "at 0", "at 1")
        }
    }
}
