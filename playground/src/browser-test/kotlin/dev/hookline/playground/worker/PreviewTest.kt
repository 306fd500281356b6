package dev.hookline.playground.worker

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
