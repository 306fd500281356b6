package dev.hookline.playground.worker.record

import dev.hookline.element.Component
import dev.hookline.html.Node
import dev.hookline.playground.worker.code.Subject
import dev.hookline.test.Harness
import dev.hookline.test.HookTests
import dev.hookline.test.dom.DomTests
import dev.hookline.test.dom.Screen

/** How a test mounts a [subject] with these [overrides] of its props: as code, and on a real harness. */
internal class Start(
    private val subject: Subject,
    private val overrides: List<Override>,
    private val dialect: Dialect,
) {
    /** Where the page starts, unless that is the default. */
    var url: String? = null

    /** The test's name for its harness. */
    val variable = if (subject.isHook) "hook" else "screen"

    val code: String
        get() {
            if (subject.isHook) return HookCode(subject.entry, dialect).start
            val setup = url?.let { "setup().atUrl(${dialect.literal(it)}), " }.orEmpty()
            return "render($setup${nodeCode(overrides)})"
        }

    /** Mounts [fresh], which is the subject from classes that were loaded again. */
    fun open(fresh: Subject): Harness = if (subject.isHook) HookTests.renderHook(fresh.entry::read) else render(fresh)

    /** The same for a subject that is no bare hook. */
    fun render(fresh: Subject): Screen =
        DomTests.render(url?.let(HookTests.setup()::atUrl) ?: HookTests.setup(), node(fresh, overrides))

    /** Renders again, with other overrides. */
    fun rerender(others: List<Override>) =
        Call({ "screen.rerender(${nodeCode(others)})" }) { it.screen.rerender(node(it.subject, others)) }

    private fun node(fresh: Subject, overrides: List<Override>): Node =
        overrides.filter { it.suffix != null }.fold(fresh.node) { node, override -> override.applyTo(node) }

    private fun nodeCode(overrides: List<Override>): String {
        val entry = dialect.name(subject.entry) + if (subject.entry.isMethod) "()" else ""
        if (subject.plainNode == null) return "Component.hostless(\"Preview\").render" + dialect.lambda(entry)
        val suffixes = overrides.mapNotNull { it.suffix }
        val isComponent = Component::class.java.isAssignableFrom(subject.entry.type)
        val component = if (isComponent || suffixes.isEmpty()) entry else dialect.cast(entry, "Component")
        return component + suffixes.joinToString("")
    }
}
