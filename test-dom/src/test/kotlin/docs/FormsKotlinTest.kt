package docs

import dev.hookline.element.Component
import dev.hookline.element.ElementHooks.useProp
import dev.hookline.element.FormHooks.useFormValidity
import dev.hookline.element.Prop
import dev.hookline.html.Html.p
import dev.hookline.html.Validity
import dev.hookline.html.Validity.Flag
import dev.hookline.test.dom.DomTests.byCss
import dev.hookline.test.dom.DomTests.render
import io.kotest.matchers.shouldBe
import org.junit.jupiter.api.Test

class FormsKotlinTest {
    private val value = Prop.ofInt("value")
    private val rating = Component.named("star-rating").props(value).render {
        val stars = useProp(value).get()
        val validity = useFormValidity {
            if (stars == 0) Validity.invalid(Flag.VALUE_MISSING, "Choose a rating.") else Validity.valid()
        }
        p(validity.message())
    }

    @Test
    fun `a rating is invalid until it has a star`() {
        render(rating).use { screen ->
            screen[byCss("star-rating")].isValid shouldBe false
            screen.text() shouldBe "Choose a rating."
            screen.rerender(rating.with(value, 1))
            screen[byCss("star-rating")].isValid shouldBe true
        }
    }
}
