package dev.hookline.playground.server

import dev.hookline.playground.compile.Compilation
import dev.hookline.playground.compile.SOURCE_LABEL
import dev.hookline.playground.compile.SourceFile
import dev.hookline.playground.compile.SourceText
import dev.hookline.playground.protocol.Diagnostic
import dev.hookline.playground.protocol.ListedPreview
import dev.hookline.playground.protocol.Load
import dev.hookline.playground.protocol.PreviewKind
import dev.hookline.playground.protocol.Previews
import dev.hookline.playground.protocol.Run
import dev.hookline.playground.protocol.sourceKey
import dev.hookline.playground.worker.code.ClassFiles
import dev.hookline.playground.worker.code.Preview
import dev.hookline.playground.worker.code.choose
import java.util.Base64

/** What came of compiling [files]. Files are known by name here, so one build serves whichever is in the editor. */
internal class Build(private val files: List<SourceFile>, private val compilation: Compilation) {
    private val classFiles = ClassFiles(compilation.classes.orEmpty())
    private val keys = files.associate {
        it.fileName to sourceKey(SourceText(it.text).packageName.orEmpty(), it.fileName.substringAfterLast('/'))
    }
    private val classesByKey = classFiles.named.groupBy(classFiles::sourceOf)

    val hasClasses: Boolean get() = compilation.classes != null

    /** In Base64, by binary name. */
    val classes: Map<String, String> =
        compilation.classes.orEmpty().mapValues { Base64.getEncoder().encodeToString(it.value) }

    /** The findings in each of [labelled], which are this build's files, by the label that it has there. */
    fun diagnostics(labelled: List<SourceFile> = files): Map<String, List<Diagnostic>> {
        val byName = files.associate { it.fileName to compilation.diagnostics[it.label].orEmpty() }
        return labelled.associate { it.label to byName.getValue(it.fileName) }
    }

    fun listing(file: SourceFile): List<ListedPreview> = previewsOf(file).map { ListedPreview(it.name, it.kind) }

    /** What [run] can choose from, where [labelled] are this build's files with the editor's first. */
    fun choice(run: Run, labelled: List<SourceFile>): Previews {
        val file = shownAmong(labelled, run.preview)
        return Previews(run.id, file.label, listing(file), previewsOf(file).choose(run.preview)?.name)
    }

    /** Has a worker show the [choice]. */
    fun load(run: Run, labelled: List<SourceFile>, fresh: Boolean): Load {
        // The editor's file comes last, so that it wins over another of the same package and name.
        val byKey = labelled.asReversed().associateBy { keys.getValue(it.fileName) }
        return Load(
            run.id,
            run.language,
            classes,
            classesOf(shownAmong(labelled, run.preview)),
            fresh,
            run.preview,
            labels = byKey.mapValues { (_, file) -> if (file === labelled.first()) SOURCE_LABEL else file.label },
            texts = byKey.mapValues { it.value.text },
        )
    }

    /** A helper has nothing to show, so the file that was saved most recently and has something stands in. */
    private fun shownAmong(labelled: List<SourceFile>, wanted: String?): SourceFile {
        val edited = labelled.first()
        if (previewsOf(edited).any { it.name == wanted }) return edited
        return labelled.find { file -> previewsOf(file).any { it.kind != PreviewKind.TYPED } } ?: edited
    }

    private fun previewsOf(file: SourceFile): List<Preview> = classFiles.previewsIn(classesOf(file))

    private fun classesOf(file: SourceFile) =
        classesByKey[keys[file.fileName]].orEmpty().sortedBy { it != file.language.snippetClass }
}
