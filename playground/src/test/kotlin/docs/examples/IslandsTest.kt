package docs.examples

import io.ktor.server.application.Application
import io.ktor.server.cio.CIO
import io.ktor.server.engine.embeddedServer
import kotlinx.coroutines.runBlocking
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test
import java.net.URI

class IslandsTest {
    @Test
    fun `the page has its script and the markup of its island`() {
        val server = embeddedServer(CIO, port = 0, host = "127.0.0.1", module = Application::shop).start()
        try {
            val port = runBlocking { server.engine.resolvedConnectors() }.single().port
            assertThat(URI("http://127.0.0.1:$port/").toURL().readText().lowercase())
                .containsSubsequence("/_hookline/", "<h1>shop</h1>", "<button>likes: 0</button>")
        } finally {
            server.stop(gracePeriodMillis = 0)
        }
    }
}
