package dev.hookline.playground.worker.record

/** How much is known of whether the test needs a step. */
internal enum class Need {
    /** The user meant it, so it stays whatever comes of it. */
    SURE,

    /** If nothing comes of it, it is kept in reserve, since a later step may depend on it. */
    POSSIBLE,

    /** If nothing comes of it, not even a render or a timer, it is forgotten. */
    DOUBTFUL,
}

/** An [action] with the checks of what it changed, and what the rehearsals have made of them. */
internal class Step(var action: Action, var need: Need, val before: Moment) {
    /** The logs that must be opened ahead of it, since it emits their first events. */
    val logs = ArrayList<Emissions.Log>()

    /** The latest layout that the browser told of during the step, by what each call sets. */
    val layout = LinkedHashMap<Any, Call>()

    var checks = emptyList<Check>()

    /** Whether it changed more than the focus. */
    var hasChanged = false

    /** Whether it caused a render, or set or cancelled a timer. */
    var wasActive = false

    /** Whether another thread brought something. */
    var waits = false

    /** What holds a millisecond before its timer fires; null until a rehearsal has looked. */
    var earlyChecks: List<Check>? = null

    var way = 0
    var usesLayout = false

    /** Whether it is taken although it seemed to do nothing. */
    var isRecalled = false

    /** Why no test can repeat it, if none can. */
    var loss: String? = null

    val isInReserve get() = need != Need.SURE && !hasChanged

    val isTaken get() = !isInReserve || isRecalled

    /** Whether there is nothing to write of it. */
    val isEmpty
        get() = action.ways == NOTHING_TO_DO && checks.isEmpty() && logs.isEmpty() && !usesLayout && loss == null

    val calls get() = action.ways[way] + if (usesLayout) layout.values else emptyList()
}

/**
 * The state of a run between two steps.
 *
 * @param activity counts renders and changes to timers
 * @param arrivals counts work from other threads
 */
internal class Moment(val facts: Facts, val activity: Long, val arrivals: Long)
