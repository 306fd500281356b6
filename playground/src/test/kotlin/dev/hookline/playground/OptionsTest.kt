package dev.hookline.playground

import org.assertj.core.api.Assertions.assertThat
import org.assertj.core.api.Assertions.assertThatThrownBy
import org.junit.jupiter.api.Test

class OptionsTest {
    private fun parse(vararg arguments: String) = Options.parse(arguments.asList())

    @Test
    fun `reads a port in either form`() {
        assertThat(parse("--port", "8080")).isEqualTo(Options(port = 8080))
        assertThat(parse("--port=0", "--help")).isEqualTo(Options(port = 0, help = true))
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
    fun `a busy port gets a one-line mend`() {
        start(Options(port = 0)).use { first ->
            val port = first.address.port
            assertThatThrownBy { start(Options(port)) }
                .isInstanceOf(StartException::class.java)
                .hasMessageMatching("Cannot listen on port $port .*choose another with --port N.*")
        }
    }
}
