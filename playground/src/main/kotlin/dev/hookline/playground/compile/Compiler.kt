package dev.hookline.playground.compile

import dev.hookline.playground.protocol.Diagnostic
import dev.hookline.playground.protocol.Severity
import java.nio.file.Path

/** A compiler that stays loaded between compilations. It takes one at a time, and runs none of the user's code. */
internal fun interface Compiler {
    /** Compiles those of the task's files that are in its language. False if they have errors. */
    fun compile(task: CompileTask): Boolean
}

/**
 * One compilation, by one compiler or by both in turn.
 *
 * @param folder an empty folder, which the caller removes
 * @property checkWanted throws once nobody waits for the result
 */
internal class CompileTask(val files: List<SourceFile>, val folder: Path, val checkWanted: () -> Unit) {
    private val findings = files.associateWith { LinkedHashSet<Diagnostic>() }

    /** Where the classes go. */
    val output: Path = folder.resolve("classes")

    /** The findings of each file, by its label. */
    val diagnostics: Map<String, List<Diagnostic>>
        get() = findings.entries.associate { (file, items) ->
            file.label to
                items.sortedBy { it.severity }.take(MAX_DIAGNOSTICS)
        }

    val hasErrors: Boolean get() = findings.values.any { items -> items.any { it.severity == Severity.ERROR } }

    /** Notes a finding at an offset of a file's compiled text. One about no file goes to the start of the first. */
    fun report(file: SourceFile?, offset: Int, severity: Severity, message: String) {
        val place = file ?: files.first()
        findings.getValue(place) +=
            place.diagnostic(if (file == null) 0 else offset, severity, message.take(MAX_MESSAGE_LENGTH))
    }

    private companion object {
        const val MAX_DIAGNOSTICS = 100
        const val MAX_MESSAGE_LENGTH = 4_000
    }
}
