package dev.hookline.playground.worker.inspect

import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test
import users.Board
import users.Endless
import users.Link
import users.Money
import users.Rude
import users.Todo
import java.util.Collections
import java.util.LinkedList
import java.util.Optional
import kotlin.random.Random

internal class ComparisonTest {
    @Test
    fun `a list's difference names the items that came, went or changed`() {
        val todos = List(5) { Todo("task $it") }
        assertDifferences(todos, todos + Todo("new"), """[5] +Todo(text="new", done=false, tags=[])""")
        assertDifferences(todos, todos - todos[1], """[1] -Todo(text="task 1", done=false, tags=[])""")
        assertDifferences(todos, todos.map { it.copy(done = it == todos[3]) }, "[3].done -false +true")
        assertDifferences(listOf(1, 2, 3, 4), listOf(2, 3, 4, 5), "[0] -1", "[3] +5")
        assertDifferences(listOf(0, 0, 1, 0, 0, 0), listOf(0, 0, 0, 1, 0, 0), "[2] -1 +0", "[3] -0 +1")
        assertDifferences(intArrayOf(1, 2), intArrayOf(1, 3), "[1] -2 +3")
    }

    @Test
    fun `maps, sets and objects are compared by key, at any depth`() {
        val old = Board("a", mapOf("now" to listOf(Todo("x", tags = setOf("p", "q"))), "gone" to emptyList()))
        val new = Board("a", mapOf("come" to emptyList(), "now" to listOf(Todo("x", tags = setOf("r", "p")))))
        assertDifferences(
            old,
            new,
            """.lanes["come"] +[]""",
            """.lanes["now"][0].tags +"r"""",
            """.lanes["now"][0].tags -"q"""",
            """.lanes["gone"] -[]""",
        )
        assertDifferences(Optional.of(1 to "a"), Optional.of(1 to "b"), """.value.second -"a" +"b"""")
        assertDifferences(mapOf(null to 1), mapOf(null to null), "[null] -1 +null")
        assertDifferences(null, listOf(1), "-null +[1]")
    }

    @Test
    fun `the common part may be of any length`() {
        val numbers = List(1_000_000) { it }
        assertThat(differences(numbers, numbers.toMutableList().apply { add(700_000, -1) }))
            .containsExactly("[700000] +-1")
        assertThat(differences(LinkedList(numbers.take(50_000)), LinkedList(numbers.subList(1, 50_001))))
            .containsExactly("[0] -0", "[49999] +50000")
        val squares = (0..50_000).associateWith { Todo("$it") }
        assertThat(differences(squares, squares + (49_000 to Todo("49000", done = true))))
            .containsExactly("[49000].done -false +true")
    }

    @Test
    fun `a long text shows each changed passage in its context`() {
        val filler = "and so on ".repeat(2_000)
        assertDifferences(
            "${filler}cat ${filler}dog",
            "${filler}cow ${filler}hen",
            "…nd so on and so on c<at |ow >and so on and so on …",
            "…and so on and so on <dog|hen>",
        )
        assertDifferences("-".repeat(40) + "😀\n", "-".repeat(40) + "😁\n", "…${"-".repeat(20)}<😀|😁>\\n")
    }

    @Test
    fun `cycles, endless collections and objects that throw all come to an end`() {
        fun ring(last: String) = Link("a").also { it.next = Link(last, it) }
        assertThat(copyOf(ring("b"), 100).summary()).isEqualTo("""Link(name="a", next=Link(name="b", next=(cycle)))""")
        assertThat(differences(ring("b"), ring("c"))).containsExactly(""".next.name -"b" +"c"""")
        val inItself = mutableListOf<Any>().apply { add(this) }
        assertThat(copyOf(inItself, 100).summary()).isEqualTo("[(cycle)]")

        assertThat(copyOf(Endless(0), 100).summary()).startsWith("[0, 1, 2").endsWith(", …]")
        assertThat(Comparison(Endless(0), Endless(0))).matches { it.isCut && it.deltas.isEmpty() }
        assertThat(differences(Endless(0), Endless(1))).hasSize(20).startsWith("[0] -0 +1")
        assertThat(Comparison(Collections.nCopies(1 shl 30, 1), Collections.nCopies(1 shl 30, 1)).isCut).isTrue()
        val chain = { (1..100_000).fold(Link("end")) { next, _ -> Link("link", next) } }
        assertThat(Comparison(chain(), chain()).isCut).isTrue()
        assertThat(copyOf(chain(), 10_000).isWhole).isFalse()

        assertThat(copyOf(Rude(1), 100).summary()).isEqualTo("(a value whose toString threw NotImplementedError)")
        assertDifferences(listOf(Rude(1)), listOf(Rude(2)), "[0].id -1 +2")
        val once = sequenceOf(1).constrainOnce()
        copyOf(once, 100)
        assertThat(once.toList()).containsExactly(1)
    }

    @Test
    fun `a copy ignores later mutations, and shares what is the same with an earlier one`() {
        val links = mutableListOf(Link("a"), Link("b"))
        val first = copyOf(links, 100) as Branch
        assertThat(copyOf(links, 100, first)).isSameAs(first)
        links[1].name = "c"
        val second = copyOf(links, 100, first) as Branch
        assertThat(second.items[0]).isSameAs(first.items[0])
        assertThat(differences(first, second)).containsExactly("""[1].name -"b" +"c"""")
        assertThat(copyOf(Money(200), 100, copyOf(Money(100), 100)).summary()).isEqualTo("£2")
    }

    @Test
    fun `a huge part leaves room for those after it`() {
        val copy = copyOf(List(1_000) { List(1_000) { it } } to Todo("last"), 5_000) as Branch
        assertThat(copy.weight).isLessThan(5_100)
        assertThat(copy.items.last().isWhole).isTrue()
    }

    @Test
    fun `the gaps of two random lists lead from one to the other`() {
        val random = Random(17)
        repeat(2_000) {
            val (old, new) = List(2) { List(random.nextInt(12)) { random.nextInt(4) } }
            val same = { i: Int, j: Int -> old[i] == new[j] }
            val rebuilt = old.toMutableList()
            for (gap in checkNotNull(middleOf(old.size, new.size, same).split(same)).asReversed()) {
                rebuilt.subList(gap.old.first, gap.old.last + 1).clear()
                rebuilt.addAll(gap.old.first, new.slice(gap.new))
            }
            assertThat(rebuilt).describedAs("from $old").isEqualTo(new)
        }
    }

    /** Holds for the objects themselves, and for their copies. */
    private fun assertDifferences(old: Any?, new: Any?, vararg expected: String) {
        assertThat(differences(old, new)).containsExactly(*expected)
        assertThat(differences(copyOf(old, 1_000), copyOf(new, 1_000))).containsExactly(*expected)
    }

    private fun differences(old: Any?, new: Any?) = Comparison(old, new).deltas.map { delta ->
        val words = when (delta) {
            is Delta.OfPart -> listOfNotNull(delta.old?.summary()?.let { "-$it" }, delta.new?.summary()?.let { "+$it" })
            is Delta.OfText -> listOf(delta.passage.run { "$lead<$removed|$added>$trail" })
        }
        (listOf(delta.path) + words).joinToString(" ").trim()
    }
}
