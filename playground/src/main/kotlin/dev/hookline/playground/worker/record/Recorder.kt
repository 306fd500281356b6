package dev.hookline.playground.worker.record

import dev.hookline.element.Component
import dev.hookline.playground.mirror.FromBrowser
import dev.hookline.playground.worker.code.Subject
import dev.hookline.test.dom.internal.host.HostedElement
import dev.hookline.test.dom.internal.host.HostedPage

/**
 * Writes a test that repeats what is done to a [subject] which has just been mounted afresh on [page].
 *
 * @param attributes the props' controls
 */
internal class Recorder(
    private val subject: Subject,
    page: HostedPage,
    private val dialect: Dialect,
    attributes: Map<String, String>,
    commits: () -> Long,
    arrivals: () -> Long,
) {
    private val finders = FinderWriter(page, dialect)
    private val checkWriter = if (subject.isHook) {
        HookCheckWriter(
            subject,
            dialect,
        )
    } else {
        PageCheckWriter(page.search(), finders, dialect)
    }
    private val script = Script(checkWriter, dialect, commits, arrivals)
    private val gestures = Gestures(script, finders, dialect, page.replay()::canPress).takeUnless { subject.isHook }
    private val start = when {
        subject.isHook -> "renderHook" + dialect.lambda(entry())
        else -> "render(${node(attributes)})"
    }

    val isFull get() = script.isFull

    init {
        if (checkWriter is HookCheckWriter) {
            subject.onAction =
                {
                    script.add(
                        Action(Action.Kind.OTHER, checkWriter.current, calls = listOf(checkWriter.path(it))),
                        true,
                    )
                }
        }
    }

    fun playing(report: FromBrowser, element: (Int?) -> HostedElement?) {
        gestures?.playing(report, element)
    }

    /** The clock is about to move. */
    fun advancing(nanos: Long) {
        script.add(advance(nanos), isSure = true)
        script.mergeLast { first, _ ->
            if (first.kind == Action.Kind.ADVANCE) advance(first.argument.toLong() + nanos) else null
        }
    }

    /** The props are about to change. */
    fun rerendering(attributes: Map<String, String>) =
        script.add(Action(Action.Kind.OTHER, "screen", calls = listOf(".rerender(${node(attributes)})")), isSure = true)

    fun source() = dialect.file(subject.entry, checkWriter.variable, start, script.lines())

    private fun advance(nanos: Long) = Action(
        Action.Kind.ADVANCE,
        checkWriter.variable,
        null,
        "$nanos",
        listOf(".advance(${dialect.duration(nanos)})"),
    )

    private fun entry() = dialect.name(subject.entry) + if (subject.entry.isMethod) "()" else ""

    private fun node(attributes: Map<String, String>): String {
        if (subject.plainNode == null) return "Component.hostless(\"Preview\").render" + dialect.lambda(entry())
        val isComponent = Component::class.java.isAssignableFrom(subject.entry.type)
        val component = if (isComponent || attributes.isEmpty()) entry() else dialect.cast(entry(), "Component")
        return component +
            attributes.entries.joinToString("") { ".attr(${dialect.literal(it.key)}, ${dialect.literal(it.value)})" }
    }
}
