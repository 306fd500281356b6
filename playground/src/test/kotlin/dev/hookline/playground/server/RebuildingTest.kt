package dev.hookline.playground.server

import dev.hookline.playground.protocol.ClassPathGaps
import dev.hookline.playground.protocol.Diagnostics
import dev.hookline.playground.protocol.Language
import dev.hookline.playground.protocol.ViewMessage
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test
import java.io.ByteArrayOutputStream
import java.nio.file.Path
import java.util.jar.JarEntry
import java.util.jar.JarOutputStream
import javax.tools.ToolProvider
import kotlin.io.path.deleteExisting
import kotlin.io.path.readBytes
import kotlin.io.path.writeBytes

/** What happens when a build changes the classes on `--classpath`. */
internal class RebuildingTest : ServerTest() {
    /** The class `lib.[name]`, each of whose [methods] returns [text]. */
    private fun compiled(name: String, text: String, vararg methods: String = arrayOf("text")): ByteArray {
        val folder = newFolder()
        val members = methods.joinToString("") { "public static String $it() { return \"$text\"; }" }
        folder.save("$name.java", "package lib; public class $name { $members }")
        val javac = ToolProvider.getSystemJavaCompiler()
        assertThat(javac.run(null, null, null, "-proc:none", "-cp", "$folder", "$folder/$name.java")).isZero()
        return folder.resolve("$name.class").readBytes()
    }

    private fun jar(name: String, bytes: ByteArray) = ByteArrayOutputStream().also { stream ->
        JarOutputStream(stream).use {
            it.putNextEntry(JarEntry("lib/$name.class"))
            it.write(bytes)
        }
    }.toByteArray()

    private fun Client.awaitText(text: String) = await<ViewMessage> { text in it.data }

    /** Writes in place, as builds do, and stops halfway until the server has seen that. */
    private fun Client.writeSlowly(file: Path, bytes: ByteArray, meanwhile: () -> Unit = {}) {
        file.writeBytes(bytes.copyOf(bytes.size / 2))
        assertThat(await<ClassPathGaps>().entries).singleElement().matches { file.startsWith(it) }
        meanwhile()
        file.writeBytes(bytes)
        assertThat(await<ClassPathGaps>().entries).isEmpty()
    }

    @Test
    fun `both compilers and the worker take up rebuilt folders and jars, once they are whole`() {
        val (classes, jars) = newFolder() to newFolder()
        classes.save("lib/Loose.class", compiled("Loose", "loose1"))
        jars.save("packed-1.jar", jar("Packed", compiled("Packed", "packed1")))
        val parsed = LaunchOptions.parse(listOf("--classpath", "$classes", "--classpath", "$jars/*"))
        val client = connect(serve(options.copy(classPath = parsed.classPath, jarFolders = parsed.jarFolders)))
        fun java(call: String) = "static Node preview() { return p(lib.Loose.$call() + lib.Packed.$call()); }"
        fun kotlin(call: String) = "fun preview() = p(lib.Loose.$call() + lib.Packed.$call())"
        client.show(kotlin("text"), "loose1packed1", Language.KOTLIN)

        client.writeSlowly(
            jars.resolve("packed-1.jar"),
            jar("Packed", compiled("Packed", "packed2", "text", "added")),
        ) {
            client.show(java("text"), "loose1packed1")
        }
        client.awaitText("loose1packed2")

        val broken = client.run(java("added"))
        assertThat(client.await<Diagnostics> { it.id == broken }.items).hasSize(1)
        client.writeSlowly(classes.resolve("lib/Loose.class"), compiled("Loose", "loose2", "added"))
        client.awaitText("loose2packed2")

        jars.save("packed-2.jar", jar("Packed", compiled("Packed", "packed3", "added")))
        jars.resolve("packed-1.jar").deleteExisting()
        client.awaitText("loose2packed3")
        client.show(kotlin("added"), "loose2packed3", Language.KOTLIN)
    }

    @Test
    fun `watched files follow the class path, and keep their worker when only their own classes are rebuilt`() {
        val (sources, classes) = newFolder() to newFolder()
        classes.save("lib/Price.class", compiled("Price", "one"))
        val preview = "static Node preview() { $PRINT_PID return p(\"costs \" + Price.text()); }"
        sources.save("lib/Card.java", javaFile("lib.Card", preview))
        val client = connect(serve(options.copy(watch = sources, classPath = listOf(classes))))
        val first = client.awaitProcess()

        classes.save("lib/Card.class", compiled("Card", "an IDE's build"))
        assertThat(client.awaitProcess()).isEqualTo(first)

        classes.save("lib/Price.class", compiled("Price", "two"))
        client.awaitText("costs two")
        first.onExit().get()
    }
}
