package dev.hookline.playground.worker.inspect

import dev.hookline.playground.protocol.Past
import dev.hookline.playground.protocol.Rendered
import dev.hookline.playground.protocol.RenderedComponent
import dev.hookline.playground.protocol.Tree
import dev.hookline.test.internal.inspect.Inspector
import dev.hookline.test.internal.inspect.Inspector.TracedStep

private const val MOST_RENDERS = 200

/** Of components, effects or loads in one entry. */
private const val MOST_LISTED = 50

/** Of all pictures together, in characters. */
private const val PICTURES_LENGTH = 8_000_000

/** Of all copies of values together. */
private const val VALUES_WEIGHT = 400_000

/**
 * The latest commits: why each came, what it ran, and the page and the components after it. Of past commits it keeps
 * only copies. [nanoTime] is real time.
 */
internal class Timeline(private val inspector: Inspector, private val nanoTime: () -> Long) {
    /** [copies] keeps alive the values that its entry shows. */
    private class Moment(
        val picture: List<String>,
        val roots: List<ComponentCopy>,
        val copies: List<Copy>,
        val weight: Long,
    ) {
        val length = picture.sumOf { it.length }
    }

    val handles = Handles()
    private val unsent = ArrayDeque<Rendered>()
    private val moments = LinkedHashMap<Int, Moment>()
    private var picturesLength = 0L
    private var valuesWeight = 0L
    private var seq = 0
    private var lastTaken = 0

    /** The tree of the last commit, the last that the page was sent as live, and the later of the two. */
    private var committed: ComponentTree? = null
    private var live: ComponentTree? = null
    private var newest: ComponentTree? = null

    /** The moment that the user is looking at, which must not go however far a ticker gets ahead. */
    private var chosen: Pair<Int, Moment>? = null

    /** Whether [treeNow] may have missed a mutation, and is worth asking again soon. */
    val isTreeBehind get() = live?.isBehind == true

    /** Makes an entry of the steps since the last one. False if there were none. */
    fun commit(atMillis: Long, picture: () -> List<String>): Boolean {
        val steps = inspector.takeSteps()
        if (steps.isEmpty()) return false
        val tree = copyTree()
        val changes = Changes(committed, tree, handles)
        committed = tree
        val (effects, others) = steps.partition { it.kind() == TracedStep.Kind.EFFECT }
        unsent += Rendered(
            ++seq,
            atMillis,
            others.groupBy { it.component() }.values.toList()
                .shortened(changes::explain) { RenderedComponent(it, emptyList()) },
            effects.shortened({ it.text() }) { it },
            inspector.pendingLoads().shortened({ it }) { it },
        )
        if (unsent.size > MOST_RENDERS) unsent.removeFirst()
        keep(Moment(picture(), tree.roots, changes.copies, tree.weight + changes.weight))
        return true
    }

    /** The entries since the last call. */
    fun takeNew(): List<Rendered> {
        val entries = ArrayList<Rendered>()
        val firstKept = moments.keys.firstOrNull() ?: (seq + 1)
        for (entry in unsent) {
            entries += entry.copy(dropped = entry.seq - lastTaken - 1, firstKept = firstKept)
            lastTaken = entry.seq
        }
        unsent.clear()
        return entries
    }

    /** Reads the values anew, since a ref can change without a render. */
    fun treeNow(): Tree {
        val tree = copyTree()
        live = tree
        return Tree(tree.roots.map { it.show(handles) })
    }

    /** Null if that render is no longer kept. */
    fun choose(seq: Int): Past? {
        val moment = moments[seq] ?: chosen?.takeIf { it.first == seq }?.second ?: return null
        chosen = seq to moment
        return Past(seq, moment.picture, moment.roots.map { it.show(handles) })
    }

    private fun copyTree() = ComponentTree(inspector, nanoTime(), newest).also { newest = it }

    private fun keep(moment: Moment) {
        moments[seq] = moment
        picturesLength += moment.length
        valuesWeight += moment.weight
        while (moments.size > MOST_RENDERS || picturesLength > PICTURES_LENGTH || valuesWeight > VALUES_WEIGHT) {
            val oldest = checkNotNull(moments.remove(moments.keys.first()))
            picturesLength -= oldest.length
            valuesWeight -= oldest.weight
        }
    }
}

/** The first few, each as [shown], and an item that counts the [rest]. */
private fun <T, R> List<T>.shortened(shown: (T) -> R, rest: (String) -> R): List<R> {
    val first = take(MOST_LISTED).map(shown)
    return if (size > MOST_LISTED) first + rest("and ${size - MOST_LISTED} more") else first
}
