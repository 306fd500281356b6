import dev.hookline.test.dom.*
import dev.hookline.test.dom.DomTests.*
import dev.hookline.test.dom.kotest.*
import io.kotest.core.spec.style.StringSpec
import io.kotest.matchers.should

class SnippetTest : StringSpec({
    "every weight follows the switch" {
        render(Logbook).use { screen ->
            screen[byLabel("In pounds")].check()
            screen[byRole(Role.LIST)] should haveText(containing("Pike: 20 lb"))
            screen[byRole(Role.LIST)] should haveText(containing("Perch: 4 lb"))
        }
    }
})
