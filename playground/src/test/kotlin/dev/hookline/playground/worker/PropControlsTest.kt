package dev.hookline.playground.worker

import dev.hookline.playground.protocol.Props
import dev.hookline.playground.protocol.RunError
import dev.hookline.playground.protocol.SetProp
import dev.hookline.playground.protocol.Unload
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test

class PropControlsTest {
    private val source = """
        static final Prop<Integer> STARS = Prop.ofInt("stars");
        static final Component RATING = Component.named("a-rating").props(STARS).render(() -> {
          var stars = useProp(STARS);
          return button("has " + stars.get()).id("it").onClick(e -> stars.set(5));
        });
        static Node preview() { return RATING.with(STARS, 1); }
        """
    private val bench = Bench().edit(source)
    private val control get() = bench.last<Props>().items.single()

    @Test
    fun `a control says when it overrides the code, and can be cleared`() {
        assertThat(control.text to control.overrides).isEqualTo("1" to false)
        bench.send(SetProp("stars", "3"))
        assertThat(control.text to control.overrides).isEqualTo("3" to true)
        bench.send(SetProp("stars", null))
        assertThat(control.text to control.overrides).isEqualTo("1" to false)
    }

    @Test
    fun `a control follows the component's own change, and can then set its earlier value again`() {
        bench.send(SetProp("stars", "3"))
        bench.click()
        assertThat(control.text).isEqualTo("5")

        bench.send(SetProp("stars", "3"))
        assertThat(bench.page).contains("has 3")
    }

    @Test
    fun `a refused text is explained on its control, until a good one follows`() {
        bench.send(SetProp("stars", "1.5"))
        assertThat(control.refusal).contains("1.5", "stars")
        assertThat(bench.all<RunError>()).isEmpty()

        bench.send(SetProp("stars", "2"))
        assertThat(control.refusal).isNull()
    }

    @Test
    fun `an override outlasts Reset, but not the opening of something else`() {
        bench.send(SetProp("stars", "3"))
        assertThat(bench.edit(source, fresh = true).page).contains("has 3")

        bench.send(Unload)
        assertThat(bench.edit(source, fresh = true).page).contains("has 1")
    }
}
