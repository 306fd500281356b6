package dev.hookline.playground.server

import dev.hookline.playground.compile.completion.CARET
import dev.hookline.playground.compile.completion.Declaration
import dev.hookline.playground.compile.completion.LibraryDocs
import dev.hookline.playground.compile.completion.Overload
import dev.hookline.playground.compile.completion.Parameter
import dev.hookline.playground.protocol.Complete
import dev.hookline.playground.protocol.Completions
import dev.hookline.playground.protocol.Describe
import dev.hookline.playground.protocol.Description
import dev.hookline.playground.protocol.Documented
import dev.hookline.playground.protocol.Language
import dev.hookline.playground.protocol.Refused
import dev.hookline.playground.protocol.Watched
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.AfterAll
import org.junit.jupiter.api.BeforeAll
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.TestInstance
import org.junit.jupiter.api.io.TempDir
import java.nio.file.Path
import java.util.zip.ZipEntry
import java.util.zip.ZipOutputStream
import javax.tools.ToolProvider
import kotlin.io.path.createDirectory
import kotlin.io.path.outputStream
import kotlin.io.path.readBytes
import kotlin.io.path.writeText

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
internal class CompletingTest {
    private lateinit var folder: Path
    private lateinit var server: PlaygroundServer
    private var lastId = 0

    @BeforeAll
    fun start(@TempDir temporary: Path) {
        folder = temporary
        val source = """
            package acme;
            public class Tackle {
              static { System.setProperty("$RAN", "yes"); }
              /** Weighs one <i>lure</i>. */
              public static int weigh(String lure) { return 1; }
              /** Weighs several. */
              public static int weigh(int count) { return 1; }
              static int hidden() { return 1; }
            }
        """
        val file = folder.resolve("Tackle.java").apply { writeText(source) }
        ToolProvider.getSystemJavaCompiler().run(null, null, null, "-g:none", "$file")
        val jar = zip("tackle.jar", "acme/Tackle.class", folder.resolve("Tackle.class").readBytes())
        zip("tackle-sources.jar", "acme/Tackle.java", source.toByteArray())
        val watched = folder.resolve("src").createDirectory()
        watched.resolve("Cart.java").writeText("class Cart {}")
        watched.resolve("Prices.java").writeText("class Prices { static int cents; }")
        val secret = folder.resolve("secret")
        val options = LaunchOptions(port = 0, secretFile = secret, classPath = listOf(jar), watch = watched)
        server = PlaygroundServer(options)
    }

    @AfterAll
    fun stop() = server.close()

    private fun zip(name: String, entry: String, bytes: ByteArray) = folder.resolve(name).also { path ->
        ZipOutputStream(path.outputStream()).use {
            it.putNextEntry(ZipEntry(entry))
            it.write(bytes)
        }
    }

    private fun Client.ask(source: String, path: String? = null): Int {
        send(Complete(++lastId, Language.JAVA, source.replace(CARET, ""), source.indexOf(CARET), path = path))
        return lastId
    }

    private fun Client.complete(source: String, path: String? = null): Completions {
        val id = ask(source, path)
        return await<Completions> { it.id == id }
    }

    @Test
    fun `a library's class is imported and described from its sources, and none of it runs`() {
        Client(server.address).use { client ->
            val header = "import java.io.File; // mine"
            val classes = client.complete("$header\nObject f = Tack‸")
            assertThat(classes.items.first().import).isEqualTo("\nimport acme.Tackle;")
            assertThat(classes.importAt).isEqualTo(header.length)

            val members = client.complete("Object f = acme.Tackle.‸")
            assertThat(members.items.map { it.name }).containsExactly("weigh", "class")
            client.send(Describe(classes.id, 0))
            client.send(Describe(members.id, -1))
            client.send(Describe(members.id, 0))
            assertThat(client.await<Description>().overloads).containsExactly(
                Documented("static int weigh(String lure)", "Weighs one lure."),
                Documented("static int weigh(int count)", "Weighs several."),
            )
            assertThat(System.getProperty(RAN)).isNull()
        }
    }

    @Test
    fun `a watched file is completed among the others`() {
        Client(server.address).use { client ->
            client.await<Watched>()
            val answer = client.complete("class Cart { int total = Prices.‸ }", path = "Cart.java")
            assertThat(answer.items.map { it.name }).contains("cents")
        }
    }

    @Test
    fun `a request replaces those that wait, and a long list is cut short`() {
        Client(server.address).use { client ->
            repeat(30) { client.ask("Object f = List.‸") }
            val answer = client.complete("Object f = ‸")
            assertThat(client.seen.filterIsInstance<Completions>()).hasSizeLessThan(30)
            assertThat(answer.more).isTrue()
            assertThat(answer.items).hasSize(300)
        }
    }

    @Test
    fun `a text over the limit and a caret outside the text are refused`() {
        Client(server.address).use { client ->
            client.send(Complete(1, Language.JAVA, "", 0, test = " ".repeat(200_001)))
            assertThat(client.await<Refused>().reason).contains("The test has 200,001 characters")
            client.send(Complete(2, Language.JAVA, "int x;", 7))
            assertThat(client.await<Refused>().reason).contains("The caret is at 7")
        }
    }

    @Test
    fun `the JDK's sources give names and comments, with what a comment inherits`() {
        val source = """
            package java.util;
            class Stack {
              /** {@inheritDoc} At the top. */ void add(Object item) {}
              class Base { /** Adds. */ void add(Object element) {} }
            }
        """
        val sources = zip("src.zip", "java.base/java/util/Stack.java", source.toByteArray())
        val declarations = listOf(listOf("Stack", "add"), listOf("Stack", "Base", "add"))
            .map { Declaration("java.util", it, listOf("Object")) }
        val add = Overload("void add", listOf(Parameter(null) { "Object $it" }), declarations = declarations)
        assertThat(LibraryDocs(emptyList(), sources).describe(listOf(add)))
            .containsExactly(Documented("void add(Object item)", "Adds. At the top."))
    }

    private companion object {
        const val RAN = "hookline.test.tackleRan"
    }
}
