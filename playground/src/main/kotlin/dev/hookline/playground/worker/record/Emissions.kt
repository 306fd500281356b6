package dev.hookline.playground.worker.record

import dev.hookline.html.Event
import dev.hookline.test.dom.internal.host.HostedElement

/** A longer log is checked from its new events on. */
private const val LONGEST_WHOLE_LOG = 6

/** The events that the page's components emit, and the logs in which a test catches them. */
internal class Emissions(private val targets: Targets, private val dialect: Dialect) {
    /** The events of one [type] from one element, in a test's [variable]. */
    inner class Log(val variable: String, val type: String, private val source: Target) {
        /** A detail that is no literal is kept as its text, since the object may change. */
        val details = ArrayList<Any?>()
        var areLiterals = true

        val opening = Call({ dialect.declaration(variable, "${source.code}.record(${dialect.literal(type)})") }) {
            it.logs[this] = source.find(it).record(type)
        }
    }

    private val logs = LinkedHashMap<Pair<HostedElement, String>, Log>()

    fun counts() = logs.values.associateWith { it.details.size }

    /** Takes an event, and gives the log for it if that is a new one. */
    fun add(origin: HostedElement, event: Event<*>): Log? {
        val key = origin to event.type()
        val isNew = key !in logs
        val log = logs.getOrPut(key) { Log(variableFor(event.type()), event.type(), targets.asSource(origin)) }
        val detail = event.detail()
        if (detail == null || !detail.isLiteral) log.areLiterals = false
        log.details += if (detail.isLiteral) detail else detail.toString()
        return log.takeIf { isNew }
    }

    fun checks(before: Map<Log, Int>, now: Map<Log, Int>) =
        now.filter { (log, count) -> count != before[log] }.map { (log, count) -> check(log, before[log] ?: 0, count) }

    private fun check(log: Log, earlier: Int, count: Int): Check {
        val title = "the \"${log.type}\" events"
        val all = "${log.variable}.details()"
        fun detailsOn(stage: Stage) = stage.logs.getValue(log).details()
        val from = if (count > LONGEST_WHOLE_LOG) earlier else 0
        val details = log.details.subList(from, count).toList()
        if (details.all { it == null || IDENTITY.containsMatchIn("$it") }) {
            return Check(Probe.OfScreen(title, { dialect.size(all) }) { detailsOn(it).size }, count)
        }
        val code = if (from == 0) all else "$all.subList($from, $count)"
        fun read(stage: Stage) = detailsOn(stage).let { if (from == 0) it else it.subList(from, count) }
        return when {
            log.areLiterals -> Check(Probe.OfScreen(title, { code }, reader = ::read), details)
            else -> Check(Probe.OfScreen(title, { "$code.toString()" }) { read(it).toString() }, details.toString())
        }
    }

    /** Such as `valueChangedEvents` for `value-changed`. */
    private fun variableFor(type: String): String {
        val words = Regex("[a-zA-Z]+").findAll(type).joinToString("") { it.value.replaceFirstChar(Char::uppercase) }
        val name = "${words}Events".replaceFirstChar(Char::lowercase)
        val taken = logs.values.map { it.variable }
        return generateSequence(1, Int::inc).map { if (it == 1) name else "$name$it" }.first { it !in taken }
    }
}
