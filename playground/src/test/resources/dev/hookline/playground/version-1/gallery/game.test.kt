import dev.hookline.test.dom.DomTests.*
import dev.hookline.test.dom.Role
import dev.hookline.test.dom.kotest.*
import io.kotest.core.spec.style.StringSpec
import io.kotest.matchers.should
import io.kotest.matchers.shouldBe

class SnippetTest : StringSpec({
    "three in a row win" {
        render(TIC_TAC_TOE).use { screen ->
            for (cell in listOf(1, 4, 2, 5, 3)) screen[byLabel("Cell $cell")].click()
            screen[byRole(Role.STATUS)] should haveText("X wins")
        }
    }

    "a taken cell costs no turn" {
        play(play(Game(), 0), 0).turn shouldBe 'O'
    }
})
