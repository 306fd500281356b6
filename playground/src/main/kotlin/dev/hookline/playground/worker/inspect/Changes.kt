package dev.hookline.playground.worker.inspect

import dev.hookline.playground.protocol.Difference
import dev.hookline.playground.protocol.RenderedComponent
import dev.hookline.playground.protocol.ValueChange
import dev.hookline.test.internal.inspect.Inspector
import dev.hookline.test.internal.inspect.Inspector.TracedStep

/** How many parts are copied of a value that is in neither tree, such as a signal's. */
private const val ROOM = 5_000

/** Of each end of a long path. */
private const val PATH_END = 50

/** Says why components rendered in the commit that led from the tree [before] to the tree [after]. */
internal class Changes(
    private val before: ComponentTree?,
    private val after: ComponentTree,
    private val handles: Handles,
) {
    private class Compared(val change: Inspector.Change, val shown: ValueChange)

    /** Many components hear of the same change when it is a context's or a signal's. */
    private val compared = ArrayList<Compared>()

    /** All that the page has been given a handle for. */
    val copies = ArrayList<Copy>()

    /** Of the copies that are in neither tree. */
    var weight = 0L
        private set

    /** [steps] are all of one component. */
    fun explain(steps: List<TracedStep>): RenderedComponent {
        val reasons = LinkedHashMap<String, ValueChange?>()
        for (step in steps.filter { it.kind() == TracedStep.Kind.NOTE }) {
            val change = step.change()?.let(::describe)
            val values = change?.let { " from ${it.before.value} to ${it.after.value}" }.orEmpty()
            reasons[step.text() + values] = change?.copy(subject = step.text())?.takeUnless { it.isPlain }
        }
        val changes = reasons.values.mapIndexedNotNull { index, change -> change?.copy(why = index) }
        return RenderedComponent(steps.first().component().name(), reasons.keys.toList(), changes)
    }

    /** Whether the two values, side by side in a sentence, say all there is to say. */
    private val ValueChange.isPlain
        get() = before.handle == null && after.handle == null && differences.any { it.passage == null }

    private fun describe(change: Inspector.Change): ValueChange {
        compared.find { it.change.from() === change.from() && it.change.to() === change.to() }?.let { return it.shown }
        val old = before?.copyOf(change.from()) ?: copy(change.from())
        val new = after.copyOf(change.to()) ?: copy(change.to())
        // The old object may have been mutated since its render. But only the objects have what a copy left out.
        val areWhole = old.isWhole && new.isWhole
        val comparison = if (areWhole) Comparison(old, new) else Comparison(change.from(), change.to())
        val shown = ValueChange(
            before = show("before", old),
            after = show("after", new),
            differences = comparison.deltas.map(::describe),
            isCut = comparison.isCut,
        )
        compared += Compared(change, shown)
        return shown
    }

    private fun describe(delta: Delta): Difference {
        val path = delta.path.run { if (length > 2 * PATH_END + 2) startOf(PATH_END) + takeLast(PATH_END) else this }
        return when (delta) {
            is Delta.OfText -> Difference(path, passage = delta.passage)

            is Delta.OfPart -> {
                weight += listOfNotNull(delta.old, delta.new).sumOf { it.weight }
                Difference(path, delta.old?.let { show("", it) }, delta.new?.let { show("", it) })
            }
        }
    }

    private fun copy(value: Any?) = copyOf(value, ROOM).also { weight += it.weight }

    private fun show(name: String, value: Copy) = handles.show(name, value).also { copies += value }
}
