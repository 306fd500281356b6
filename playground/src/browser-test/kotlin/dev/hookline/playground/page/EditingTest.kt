package dev.hookline.playground.page

import dev.hookline.playground.expect
import dev.hookline.playground.gallery.EXAMPLES
import dev.hookline.playground.gallery.GALLERY
import dev.hookline.playground.server.LaunchOptions
import dev.hookline.playground.server.PlaygroundServer
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.io.TempDir
import java.nio.file.Path
import kotlin.io.path.writeText

internal class EditingTest : PlaygroundTest() {
    private fun counter(caption: String, firstHook: String = "") = """
        static Node preview() {
          $firstHook
          State<Integer> count = useState(0);
          return button("$caption " + count.get()).onClick(event -> count.update(n -> n + 1));
        }
        """

    @Test
    fun `an edit keeps the state until the hooks change or Reset is chosen`() = inTab {
        write(counter("One"))
        preview.button("One 0").click()
        expect(preview).hasText("One 1")
        write(counter("Two"))
        expect(preview).hasText("Two 1")

        click("Reset")
        preview.button("Two 0").click()
        expect(preview).hasText("Two 1")
        write(counter("Three", firstHook = "useRef(0);"))
        expect(preview).hasText("Three 0")
        expect(this["#preview-note"]).containsText("reset")
    }

    @Test
    fun `a compile error shows on its line while the last good preview keeps working`() = inTab {
        write(counter("Good"))
        expect(preview).hasText("Good 0")
        write(counter("Bad", firstHook = "missing();"))
        expect(this["#code-problems"]).containsText("Line 2")
        expect(this["#code-editor .ace_gutter-cell.ace_error"]).hasText("2")
        expect(this["#status"]).hasText("Does not compile")
        preview.button("Good 0").click()
        expect(preview).hasText("Good 1")

        write(counter("Mended"))
        expect(preview).hasText("Mended 1")
        expect(this["#code-problems li"]).hasCount(0)
    }

    @Test
    fun `a watched file is shown and previewed, and editing it starts a draft`(@TempDir folder: Path) {
        val file = folder.resolve("Hello.java")
        fun source(text: String) = "class Hello { static Object preview() { return \"$text\"; } }"
        file.writeText(source("First"))
        PlaygroundServer(LaunchOptions(port = 0, secretFile = secretFile, watch = folder)).use { watching ->
            val tab = open(watching.address)
            expect(tab.preview).containsText("First")
            tab.append(" // mine")
            file.writeText(source("Second"))
            tab.click("Open the saved file")
            expect(tab.preview).containsText("Second")
            assertThat(tab.code).isEqualTo(source("Second"))
            tab.click("Drafts")
            tab["#drafts"].getByText("Hello.java").click()
            assertThat(tab.code).isEqualTo(source("First") + " // mine")
        }
    }

    @Test
    fun `a source over the limit is refused, and stays in the editor`() = inTab {
        expect(preview).containsText("Fish caught")
        val long = "// a line\n".repeat(25_000) + "//"
        write(long)
        expect(this["#notices"]).containsText("the limit is 200,000")
        assertThat(code).isEqualTo(long)
    }

    @Test
    fun `a run-time error points at its line, as text`() = inTab {
        write(counter("Never", firstHook = """if (true) throw new IllegalStateException("$MARKUP");"""))
        expect(this["#code-problems"]).containsText(MARKUP)
        expect(this["#code-problems img"]).hasCount(0)
        click("Line 2")
        page.keyboard().type("// ")
        expect(preview).hasText("Never 0")
    }

    @Test
    fun `every example can be typed key by key`() = inTab {
        expect(preview).containsText("Fish caught")
        page.evaluate(EAGER_SERVER)
        page.evaluate(STORAGE_IN_MEMORY)
        var listsAtEnter = 0
        for (example in EXAMPLES.sortedBy { it.language }) {
            val lines = GALLERY.resolve(example.source).readLines().map(String::trim)
            write("//", example.language.name.lowercase())
            page.keyboard().press("Enter")
            listsAtEnter += this["#code-editor textarea"].evaluate(TYPE_LINES, lines) as Int
            assertThat(code.lines().map(String::trim)).describedAs(example.id).isEqualTo(listOf("//") + lines + "")
        }
        assertThat(listsAtEnter).isGreaterThan(10)
    }

    @Test
    fun `Stop ends an endless loop, and Ctrl+Enter runs again`() = inTab {
        write("""static Node preview() { return button("Spin").onClick(event -> { while (true) {} }); }""")
        preview.button("Spin").click()
        click("Stop")
        expect(this["#status"]).hasText("Stopped")
        expect(this["#stage"]).hasClass("ended")

        page.keyboard().press("ControlOrMeta+Enter")
        expect(this["#stage"]).not().hasClass("ended")
        expect(this["#notices .danger"]).hasCount(0)
    }

    @Test
    fun `Export downloads a whole source file`() = inTab {
        expect(preview).containsText("Fish caught")
        val file = page.waitForDownload { click("Export") }
        assertThat(file.suggestedFilename()).isEqualTo("Snippet.java")
        assertThat(file.path()).content().contains("import ", "class Snippet {", "click-counter")
    }

    @Test
    fun `a component that takes the focus leaves the keyboard with the editor`() = inTab {
        write(
            """
            static Node preview() {
              Ref<Element> field = useRef();
              useEffect(deps(), () -> field.get().focus());
              return div(input().ref(field), p("Focused"));
            }
            """,
        )
        expect(preview).hasText("Focused")
        expect(this["#code-editor textarea"]).isFocused()
    }

    @Test
    fun `the keyboard alone leads into the editor, out of it and on to the preview and the inspector`() = inTab {
        expect(preview).containsText("Fish caught")
        fun tabTo(selector: String) {
            val stops = generateSequence { page.keyboard().press("Tab") }.take(30)
            assertThat(stops.any { this[selector].evaluate("it => it === document.activeElement") == true }).isTrue()
        }
        tabTo("#code-editor .ace_scroller")
        page.keyboard().press("Enter")
        expect(this["#code-editor textarea"]).isFocused()
        page.keyboard().press("Escape")
        tabTo("iframe")
        page.keyboard().press("Enter")
        expect(preview.locator("output")).hasText("1")
        tabTo("#tree-tab")
        page.keyboard().press("ArrowLeft")
        expect(this["#console"]).isVisible()
    }

    @Test
    fun `nothing overflows at 800 pixels`() = inTab {
        page.setViewportSize(800, 900)
        expect(preview).containsText("Fish caught")
        val overflowing = "all => all.filter(it => it.scrollWidth > it.clientWidth).length"
        assertThat(this["html, .masthead, .card, .bar"].evaluateAll(overflowing)).isEqualTo(0)
    }
}

/** Saving the draft for real after each key would take half of the time. */
private const val STORAGE_IN_MEMORY = """() => {
    const kept = new Map();
    const { getItem } = Storage.prototype;
    Storage.prototype.setItem = (key, value) => kept.set(key, value);
    Storage.prototype.getItem = function (key) {
        return kept.get(key) ?? getItem.call(this, key);
    };
}"""

/** Has the page's socket offer a wrong name at once wherever it is asked, and compile nothing. */
private const val EAGER_SERVER = """() => {
    WebSocket.prototype.send = function (text) {
        const { type, id, source, offset } = JSON.parse(text);
        if (type !== "complete") return;
        const name = source.slice(0, offset).match(/\w*$/)[0] + "Unwanted";
        const items = [{ name, detail: "", insert: name, import: null }];
        this.onmessage({ data: JSON.stringify({ type: "completions", id, items, more: false, importAt: 0 }) });
    };
}"""

/**
 * A call for each of some 30,000 keys would take minutes, so the page sends them itself. It lets the list open before
 * each Enter, and before each other key that has not yet met an open list. It gives how many Enters met one.
 */
private const val TYPE_LINES = """(field, lines) => {
    const editor = ace.edit("code-editor");
    const real = { setTimeout, clearTimeout };
    const timers = new Map();
    let lastTimer = 0;
    window.setTimeout = (task) => (timers.set(--lastTimer, task), lastTimer);
    window.clearTimeout = (id) => timers.delete(id);
    const pause = () => {
        const due = [...timers.values()];
        timers.clear();
        for (const task of due) task();
        return !!editor.completer.popup?.isOpen;
    };
    const met = new Set();
    let listsAtEnter = 0;
    for (const line of lines) {
        for (const character of line) {
            if (!/\w/.test(character) && !met.has(character) && pause()) met.add(character);
            editor.onTextInput(character);
        }
        if (pause()) listsAtEnter++;
        const enter = new KeyboardEvent("keydown", { key: "Enter", keyCode: 13, cancelable: true });
        if (field.dispatchEvent(enter)) editor.onTextInput("\n");
    }
    Object.assign(window, real);
    for (const task of timers.values()) setTimeout(task);
    return listsAtEnter;
}"""
