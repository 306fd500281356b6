package dev.hookline.playground.worker

import com.microsoft.playwright.Locator
import dev.hookline.playground.expect
import dev.hookline.playground.mirror.caret
import dev.hookline.playground.mirror.delaySockets
import dev.hookline.playground.mirror.typeFast
import dev.hookline.playground.page.PlaygroundTest
import dev.hookline.playground.page.button
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test

internal class PreviewTest : PlaygroundTest() {
    @Test
    fun `fast typing over a slow socket loses no character and keeps the caret`() = inTab {
        page.delaySockets(200)
        reload()
        write(
            """
            static Node preview() {
              var text = useState("[]");
              return div(input().value(text.get()).onInput(e -> text.set(e.value().toUpperCase())), p("held " + text.get()));
            }
            """,
        )
        expect(preview).containsText("held []")
        val field = preview.locator("input")
        field.press("End")
        field.press("ArrowLeft")
        field.typeFast("the quick brown fox jumps over the lazy dog")
        expect(preview).containsText("held [THE QUICK BROWN FOX JUMPS OVER THE LAZY DOG]")
        expect(field).hasValue("[THE QUICK BROWN FOX JUMPS OVER THE LAZY DOG]")
        assertThat(field.caret()).isEqualTo(44)
    }

    @Test
    fun `a widget's keys do not scroll, and only a prevented Tab brings the focus back into the preview`() = inTab {
        write(
            """
            static Node preview() {
              Ref<Element> story = useRef();
              var calls = useState(0);
              useInterval(Duration.ofMillis(50), () -> {
                story.get().focus();
                calls.update(n -> n + 1);
              });
              return div(
                  div(article("Story").ref(story).attr("tabindex", 0)).attr("role", "feed"),
                  div("List").attr("role", "listbox"),
                  output("" + calls.get()))
                  .onKeyDown(e -> { if (e.key().equals("Tab") && e.shiftKey()) e.preventDefault(); });
            }
            """,
        )
        val story = preview.getByText("Story")
        fun Locator.holdsBack(key: String, modifier: String = "none") = evaluate(
            "it => !it.dispatchEvent(new KeyboardEvent('keydown', { key: '$key', $modifier: true, cancelable: true }))",
        ) == true
        assertThat(listOf("PageDown", "PageUp", "Home", "ArrowDown").filter { story.holdsBack(it) })
            .containsExactly("PageDown", "PageUp")
        assertThat(listOf("Home", "End", "PageDown").filter { story.holdsBack(it, "ctrlKey") })
            .containsExactly("Home", "End")
        assertThat(listOf("ArrowUp", "ArrowLeft").filter { preview.getByText("List").holdsBack(it, "altKey") })
            .containsExactly("ArrowUp")

        fun awaitCallsOfFocus() {
            fun calls() = preview.locator("output").innerText().toInt()
            val before = calls()
            page.waitForCondition { calls() > before + 3 }
        }
        story.click()
        page.keyboard().press("Shift+Tab")
        awaitCallsOfFocus()
        expect(story).isFocused()
        page.keyboard().press("Tab")
        awaitCallsOfFocus()
        expect(this["iframe[title=Preview]"]).not().isFocused()
    }

    @Test
    fun `a form-associated component is labelled, validated, submitted and reset`() = inTab {
        write(
            """
            static final Prop<String> VALUE = Prop.ofString("value");
            static final Component FIELD = Component.named("email-field").props(VALUE).delegatesFocus().render(() -> {
              State<String> value = useFormProps(VALUE);
              Ref<Element> inner = useRef();
              useFormValidity(() -> delegateValidity(inner));
              return input().ref(inner).type("email").value(value.get()).onInput(event -> value.set(event.value()));
            });
            static Node preview() {
              var sent = useState("");
              return form(label("Email").attr("for", "email"), FIELD.id("email").name("email"),
                      select(option("a"), option("b"), option("c")).attr("multiple", "").name("tags"),
                      button("Send"), button("Undo").type("reset"), p("sent:" + sent.get()))
                  .onSubmit(e -> sent.set(sent.get() + e.formData().get("email") + e.formData().getAll("tags")));
            }
            """,
        )
        expect(preview).containsText("sent:")
        val field = preview.locator("input")
        preview.locator("label").click()
        expect(field).isFocused()
        field.typeFast("ada")
        expect(preview.locator("email-field:invalid")).isAttached()
        preview.button("Send").click()
        expect(field).isFocused()

        preview.locator("select").selectOption(arrayOf("a", "c"))
        field.fill("ada@example.org")
        field.press("Enter")
        expect(preview.locator("p")).hasText("sent:ada@example.org[a, c]")

        preview.button("Undo").click()
        expect(field).hasValue("")
        expect(preview.locator("option:checked")).hasCount(0)
    }
}
