package dev.hookline.playground.mirror

import dev.hookline.test.dom.internal.host.ControlKind
import dev.hookline.test.dom.internal.host.HostedElement

/** What [field] should hold after this edit. Only text can be merged with a change of the component's. */
internal fun Edit.Value.appliedTo(field: HostedElement): String =
    if (field.controlKind() == ControlKind.TEXT_FIELD) rebasedOn(field.value()) else value

/**
 * What a field that holds [current] should hold after this edit.
 *
 * The user types on while patches are under way, so an edit may start from a value that the
 * component has since cleared or rewritten. Taking its result whole would bring that old text back,
 * so only the stretch that the user changed is carried over.
 */
internal fun Edit.Value.rebasedOn(current: String): String {
    if (was == current) return value
    // Typed text ends at the caret. Only that tells which "a" is new when "aa" becomes "aaa".
    val afterCaret = value.length - (caret ?: 0).coerceIn(0, value.length)
    val tail = was.commonSuffixWith(value).length.coerceAtMost(afterCaret)
    val head = was.dropLast(tail).commonPrefixWith(value.dropLast(tail)).length
    val end = follow(was.length - tail, was, current)
    val start = follow(head, was, current).coerceAtMost(end)
    return current.replaceRange(start, end, value.substring(head, value.length - tail))
}

/** The place in [to] that corresponds to [position] in [from]. */
private fun follow(position: Int, from: String, to: String): Int {
    val tail = from.commonSuffixWith(to).length
    if (position >= from.length - tail) return to.length - (from.length - position)
    val place = position.coerceAtMost(to.length - tail)
    return if (place > 0 && to[place - 1].isHighSurrogate()) place - 1 else place
}
