package dev.hookline.playground.worker.inspect

import dev.hookline.playground.mirror.MirrorSession
import dev.hookline.playground.protocol.Accessibility
import dev.hookline.playground.protocol.AccessibleLine
import dev.hookline.playground.protocol.AuditViolation
import dev.hookline.playground.protocol.FindElement
import dev.hookline.playground.protocol.Found
import dev.hookline.playground.protocol.Language
import dev.hookline.test.internal.code.Language as CodeLanguage

private const val MOST_LINES = 2_000
private const val MOST_VIOLATIONS = 200
private const val LONGEST_LINE = 300

/** Tells of the elements of a [session]'s page, under the ids by which the preview knows them. */
internal class Elements(private val session: MirrorSession) {
    fun accessibility(): Accessibility {
        val lines = session.page.accessibility().tree()
        val violations = session.page.accessibility().audit()
        return Accessibility(
            lines.take(MOST_LINES).map {
                AccessibleLine(session.idOf(it.element()), it.depth(), it.text().startOf(LONGEST_LINE))
            },
            lines.size,
            violations.take(MOST_VIOLATIONS).map {
                AuditViolation(session.idOf(it.element()), it.rule(), it.where(), it.problem(), it.fix())
            },
            violations.size,
        )
    }

    fun find(request: FindElement): Found {
        val language = if (request.language == Language.JAVA) CodeLanguage.JAVA else CodeLanguage.KOTLIN
        val element = session.element(request.element)
        return Found(request.element, element?.let { session.page.search().expression(it, language) })
    }
}
