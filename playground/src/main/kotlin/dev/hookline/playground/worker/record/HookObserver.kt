package dev.hookline.playground.worker.record

import dev.hookline.playground.worker.code.Part
import dev.hookline.playground.worker.code.Subject

/** Matches Object's own toString, which differs from run to run. */
internal val IDENTITY = Regex("""[\w;]@[0-9a-f]{5,8}\b""")

/** Whether a test can write this value as a literal. */
internal val Any?.isLiteral get() = this == null || this is String || this is Boolean || this is Int || this is Long

/** Observes the values that a bare hook returns. */
internal class HookObserver(private val subject: Subject, private val code: HookCode, private val dialect: Dialect) :
    Observer {
    private val parts get() = subject.parts.orEmpty().filterIsInstance<Part.Value>()

    override fun facts() = Facts(
        values = parts.filter { it.value.isLiteral || !IDENTITY.containsMatchIn(it.value.toString()) }
            .associate { it.name to comparable(it) },
    )

    override fun checks(action: Action, before: Facts, now: Facts) = parts
        .filter { it.name in now.values }
        .filter { it.name !in before.values || before.values[it.name] != now.values[it.name] }
        .map { Check(probeOf(it), now.values[it.name]) }

    private fun probeOf(part: Part.Value): Probe {
        val asText = !part.value.isLiteral
        return Probe.OfHook(
            "the hook's ${part.name}",
            { result -> code.reach(part, result).let { if (asText) dialect.text(it) else it } },
            code.isLoose(part),
        ) { stage -> comparable(stage.part(part.name) as Part.Value) }
    }

    private fun comparable(part: Part.Value) = if (part.value.isLiteral) part.value else part.value.toString()
}
