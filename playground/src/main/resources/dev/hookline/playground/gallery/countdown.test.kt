import dev.hookline.test.*
import dev.hookline.test.HookTests.renderHook
import io.kotest.core.spec.style.StringSpec
import io.kotest.matchers.shouldBe
import kotlin.time.Duration.Companion.minutes

class SnippetTest : StringSpec({
    "it counts down to zero and stays there" {
        renderHook { useCountdown(3) }.use { hook ->
            hook.advance(1.minutes)
            hook.history().map { it.left } shouldBe listOf(3, 2, 1, 0)
            hook.current.done shouldBe true
        }
    }
})
