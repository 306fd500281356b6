package dev.hookline.playground.server

import dev.hookline.playground.protocol.Diagnostics
import dev.hookline.playground.protocol.Language.JAVA
import dev.hookline.playground.protocol.Language.KOTLIN
import dev.hookline.playground.protocol.Mounted
import dev.hookline.playground.protocol.Phase
import dev.hookline.playground.protocol.Run
import dev.hookline.playground.protocol.RunError
import dev.hookline.playground.protocol.RunTest
import dev.hookline.playground.protocol.Status
import dev.hookline.playground.protocol.TestsDone
import dev.hookline.playground.protocol.ViewMessage
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test

internal class RunningTest : ServerTest() {
    @Test
    fun `tells of a cold compiler, and of each phase of a warm run`() {
        val client = connect(serve())
        client.run("fun preview() = p(\"cold\")", KOTLIN)
        assertThat(client.await<Status>()).isEqualTo(Status(Phase.WARMING, "Warming up the Kotlin compiler"))
        client.await<Status> { it.phase == Phase.IDLE }
        client.run("fun preview() = p(\"warm\")", KOTLIN)
        assertThat(List(3) { client.await<Status>().phase }).containsExactly(Phase.COMPILING, Phase.RUNNING, Phase.IDLE)
    }

    @Test
    fun `a compile error leaves the last run alone`() {
        val client = connect()
        client.show(showing("good"), "good")
        val broken = client.run("\nint a = nope;")
        assertThat(client.await<Diagnostics> { it.id == broken }.items.single().line).isEqualTo(2)
        client.show(showing("mended"), "mended")
        assertThat(client.seen.filterIsInstance<Mounted>().map { it.id }).containsExactly(1, 3)
    }

    @Test
    fun `a newer edit supersedes those that are not shown yet`() {
        val client = connect()
        val last = List(30) { client.run(showing("edit $it")) }.last()
        client.await<ViewMessage> { it.run == last && "edit 29" in it.data }
        assertThat(client.seen.filterIsInstance<Mounted>().map { it.id }).isSorted().hasSizeLessThan(last)
    }

    @Test
    fun `a reset holds even if an edit supersedes it`() {
        fun counter(start: Int) =
            """
            static Node preview() {
              State<Integer> count = useState(0);
              useEffect(deps(), () -> count.update(n -> n == 0 ? $start : n));
              return p("at " + count.get());
            }
            """
        val client = connect()
        client.show(counter(1), "at 1")
        client.show(counter(2), "at 1")
        client.send(Run(100, JAVA, "does not compile", fresh = true))
        client.show(counter(3), "at 3")
    }

    @Test
    fun `a throw names the editor's line in both languages`() {
        val client = connect()
        client.run("import java.io.File;\nstatic Node preview() {\n  throw new IllegalStateException();\n}")
        assertThat(client.await<RunError>().line).isEqualTo(3)
        client.run("\n\n\nfun preview(): Node = error(\"kotlin\")", KOTLIN)
        assertThat(client.await<RunError> { "kotlin" in it.message }.line).isEqualTo(4)
    }

    @Test
    fun `runs a test against the snippet`() {
        val client = connect()
        client.send(
            RunTest(
                7,
                JAVA,
                "static int one() { return 1; }",
                "class OneTest { @Test void one1() { assertEquals(1, one()); } }",
            ),
        )
        assertThat(client.await<TestsDone>()).isEqualTo(TestsDone(7, passed = 1, failed = 0))
    }

    @Test
    fun `tabs share no state, not even a system property`() {
        val (first, second) = connect() to connect()
        first.show(showing("set", "System.setProperty(\"mine\", \"1\");"), "set")
        second.show("static Node preview() { return p(\"is \" + System.getProperty(\"mine\")); }", "is null")
    }
}
