// A user's classes, which the inspector tells from Hookline's own by their package.

package users

internal data class Todo(val text: String, val done: Boolean = false, val tags: Set<String> = emptySet())

@JvmRecord
internal data class Board(val title: String, val lanes: Map<String, List<Todo>>)

internal class Link(var name: String, var next: Link? = null)

internal class Money(val cents: Int) {
    override fun toString() = "£${cents / 100}"
}

internal class Rude(val id: Int) {
    override fun toString(): String = TODO()

    override fun hashCode(): Int = error("No hash.")

    override fun equals(other: Any?): Boolean = error("No equals.")
}

internal class Endless(private val first: Int) : AbstractCollection<Int>() {
    override val size = Int.MAX_VALUE

    override fun iterator() = generateSequence(first) { it + 1 }.iterator()
}
