package dev.hookline.playground.server

import org.assertj.core.api.Assertions.assertThat
import org.assertj.core.api.Assertions.assertThatThrownBy
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.io.TempDir
import java.io.File
import java.nio.file.Path
import kotlin.io.path.createFile

class LaunchOptionsTest {
    private fun parse(vararg arguments: String) = LaunchOptions.parse(arguments.asList())

    @Test
    fun `reads a port in either form`() {
        assertThat(parse("--port", "8080")).isEqualTo(LaunchOptions(port = 8080))
        assertThat(parse("--port=0", "--help")).isEqualTo(LaunchOptions(port = 0, help = true))
    }

    @Test
    fun `names a port that is missing or out of range`() {
        for (port in listOf("65536", "-1", "http")) {
            assertThatThrownBy { parse("--port", port) }
                .hasMessage("--port takes a number from 0 to 65535, not \"$port\".")
        }
        assertThatThrownBy { parse("--port") }.hasMessageStartingWith("--port takes a number")
    }

    @Test
    fun `names an unknown option`() {
        assertThatThrownBy { parse("--prot") }
            .hasMessage("Unknown option \"--prot\". --help lists the options.")
    }

    @Test
    fun `gathers class path entries, with every jar for a star`(@TempDir folder: Path) {
        val (a, b) = listOf("a.jar", "b.jar", "notes.txt").map { folder.resolve(it).createFile() }
        assertThat(parse("--classpath", "$folder${File.pathSeparator}$b", "--classpath=$folder/*").classPath)
            .containsExactly(folder, b, a, b)
    }

    @Test
    fun `names a path that is missing or of the wrong kind`(@TempDir folder: Path) {
        val missing = folder.resolve("missing")
        val file = folder.resolve("A.java").createFile()
        for (option in listOf("--classpath", "--watch")) {
            assertThatThrownBy { parse(option, "$missing") }.hasMessage("$option names $missing, which does not exist.")
            assertThatThrownBy { parse(option) }.hasMessageStartingWith("$option takes")
        }
        assertThatThrownBy { parse("--watch", "$file") }.hasMessage("--watch takes a folder, but $file is a file.")
    }

    @Test
    fun `keeps the secret in the configuration folder unless a variable moves it`(@TempDir folder: Path) {
        val configured = mapOf("XDG_CONFIG_HOME" to "$folder")
        assertThat(LaunchOptions.defaultSecretFile("Linux", configured::get))
            .isEqualTo(folder.resolve("hookline/playground-secret"))
        assertThat(
            LaunchOptions.defaultSecretFile("Linux", (configured + ("HOOKLINE_SECRET_FILE" to "$folder/s"))::get),
        )
            .isEqualTo(folder.resolve("s"))
    }
}
