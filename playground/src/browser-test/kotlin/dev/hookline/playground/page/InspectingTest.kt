package dev.hookline.playground.page

import dev.hookline.playground.expect
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test

internal class InspectingTest : PlaygroundTest() {
    @Test
    fun `each kind of prop has a control, whose value outlasts an edit and a Stop`() = inTab {
        fun source(caption: String) = """
            enum Size { SMALL, LARGE }
            static final Prop<String> NAME = Prop.ofString("name").orElse("a");
            static final Prop<Integer> COUNT = Prop.ofInt("count").orElse(1);
            static final Prop<Boolean> OPEN = Prop.ofBoolean("open");
            static final Prop<Size> SIZE = Prop.ofEnum("size", Size.class).orElse(Size.SMALL);
            static final Prop<List<Integer>> IDS = Prop.ofList("ids", Integer.class).orElse(List.of());
            static final Component ALL = Component.named("all-props").props(NAME, COUNT, OPEN, SIZE, IDS).render(() ->
                p("$caption " + Stream.of(NAME, COUNT, OPEN, SIZE, IDS).map(prop -> (Object) useProp(prop).get()).toList()));
            """
        write(source("First"))
        expect(preview).hasText("First [a, 1, false, SMALL, []]")
        val props = this["#props"]
        props.getByLabel("name").fill(MARKUP)
        props.getByLabel("count").fill("7")
        props.getByLabel("open").check()
        props.getByLabel("size").press("ArrowDown")
        props.getByLabel("ids").fill("[4, 5]")
        val values = "[$MARKUP, 7, true, LARGE, [4, 5]]"
        expect(preview).hasText("First $values")
        expect(this["#tree"]).containsText(MARKUP)
        expect(this["main img"]).hasCount(0)

        write(source("Second"))
        expect(preview).hasText("Second $values")
        click("Stop")
        write(source("Third"))
        expect(preview).hasText("Third $values")
        expect(props.getByLabel("count")).hasValue("7")
    }

    @Test
    fun `the console shows output and events as text`() = inTab {
        preview.button("Add 1").click()
        panel("Console")
        expect(this["#console .event"].last()).hasText(Regex("counted.*1").toPattern())
        write("""static Node preview() { System.out.println("$MARKUP"); System.err.println("oh"); return p(); }""")
        expect(this["#console .out"]).hasText(MARKUP)
        expect(this["#console .err"]).hasText("oh")
        this["#clear-console"].click()
        expect(this["#console"]).isEmpty()
    }

    @Test
    fun `the tree shows hook values, and the timeline leads through past renders and back`() = inTab {
        repeat(2) {
            preview.button("Add 1").click()
            expect(preview.locator("output")).hasText("${it + 1}")
        }
        expect(this["#tree"]).containsText(Regex("click-counter.*useState\\D*2").toPattern())
        panel("Timeline")
        expect(this["#renders label"].first()).containsText("from 1 to 2")
        expect(this["#renders label"].first()).containsText("useEffect")

        repeat(2) { this["#timeline :checked"].press("ArrowDown") }
        expect(past.locator("output")).hasText("1")
        expect(this["iframe[title=Preview]"]).isHidden()
        page.keyboard().press("ArrowDown")
        expect(past.locator("output")).hasText("0")
        click("Back to live")
        preview.button("Add 1").click()
        expect(preview.locator("output")).hasText("3")
    }

    @Test
    fun `a paused clock holds a promise until it is stepped`() = inTab {
        example("Async search")
        expect(preview).containsText("9 found")
        click("Pause")
        expect(this["#clock-pause"]).hasText("Resume")
        preview.getByLabel("Find a fish").fill("k")
        panel("Timeline")
        expect(this["#timers"]).containsText("in 600 ms")
        expect(this["#renders .pending"].first()).containsText("useFuture")
        expect(preview).containsText("Searching")

        click("Next timer")
        expect(preview.locator("li")).hasText(arrayOf("Pike"))
        preview.getByLabel("Find a fish").fill("ou")
        expect(this["#timers li"]).hasCount(1)
        click("+1 s")
        expect(preview.locator("li")).hasText(arrayOf("Trout"))
    }

    @Test
    fun `the preview cannot reach the editor page or the secret, and can send only reports`() = inTab {
        expect(preview).containsText("Fish caught")
        assertThat(page.url()).doesNotContain("secret")
        for (reach in listOf("parent.document", "parent.location.href", "localStorage")) {
            val outcome = preview.evaluate(
                "() => { try { $reach; return 'reached' } catch (error) { return error.name } }",
            )
            assertThat(outcome).isEqualTo("SecurityError")
        }

        sent.clear()
        val others = """[null, "stop", { type: "stop" }, { type: "run", run: 1, data: {} }, { run: 99, data: "{}" }]"""
        preview.evaluate("""() => $others.forEach(message => parent.postMessage(message, "*"))""")
        page.evaluate("""() => postMessage({ run: 1, data: "not from the frame" }, "*")""")
        page.evaluate(
            "() => new Promise(done => { onmessage = it => it.data === 'last' && done(); postMessage('last') })",
        )
        assertThat(sent).isEmpty()
        preview.button("Add 1").click()
        expect(preview.locator("output")).hasText("1")
        assertThat(sent).containsOnly("live")
    }
}
