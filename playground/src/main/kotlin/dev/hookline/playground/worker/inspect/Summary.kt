package dev.hookline.playground.worker.inspect

/** About how long a summary gets. */
internal const val LINE_LENGTH = 120

/** The start of a value on one line. */
internal fun Copy.summary(length: Int = LINE_LENGTH): String = buildString { write(this@summary, length) }

/** Makes line breaks and tabs visible. */
internal fun String.onOneLine() = replace("\r", "\\r").replace("\n", "\\n").replace("\t", "\\t")

/** The first [count] characters and an ellipsis, if there are more. */
internal fun String.startOf(count: Int) =
    if (length <= count) this else take(if (this[count].isLowSurrogate()) count + 1 else count) + "…"

/** An ellipsis and the last [count] characters, if there are more. */
internal fun String.endOf(count: Int) =
    if (length <= count) this else "…" + takeLast(if (this[length - count].isLowSurrogate()) count + 1 else count)

private const val SHORTEST_LEAF = 24

private fun StringBuilder.write(value: Copy, end: Int) {
    when (value) {
        is Leaf -> {
            val text = value.text.startOf(maxOf(end - length, SHORTEST_LEAF)).onOneLine()
            append(if (value.isString) "\"$text\"" else text)
        }

        is Branch -> if (value.label == null) writeParts(value, end) else write(Leaf(value.label), end)
    }
}

private fun StringBuilder.writeParts(branch: Branch, end: Int) {
    val isBox = branch.form.kind == Kind.OBJECT && branch.size == 1 && branch.keys.firstOrNull() == Leaf("value")
    append(branch.form.opening)
    var written = 0
    while (written < branch.items.size && length < end) {
        if (written > 0) append(", ")
        if (branch.keys.isNotEmpty() && !isBox) {
            write(branch.keys[written], end)
            append('=')
        }
        write(branch.items[written++], end)
    }
    if (written < branch.size) append(if (written > 0) ", …" else "…")
    append(branch.form.closing)
}
