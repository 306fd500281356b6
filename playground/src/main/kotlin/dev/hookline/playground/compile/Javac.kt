package dev.hookline.playground.compile

import com.sun.source.util.JavacTask
import com.sun.source.util.TaskEvent
import com.sun.source.util.TaskListener
import dev.hookline.playground.protocol.Language
import dev.hookline.playground.protocol.Severity
import java.io.Writer
import java.net.URI
import java.nio.file.Path
import java.util.Locale
import javax.tools.Diagnostic
import javax.tools.DiagnosticListener
import javax.tools.JavaFileObject
import javax.tools.SimpleJavaFileObject
import javax.tools.StandardLocation
import javax.tools.ToolProvider

/** The JDK's own compiler, which keeps the jars of [classPath] open and indexed. */
internal class Javac(private val classPath: List<Path>) :
    Compiler,
    AutoCloseable {
    private val compiler = ToolProvider.getSystemJavaCompiler()
    private val files =
        compiler.getStandardFileManager(null, Locale.ROOT, Charsets.UTF_8).apply {
            // Both paths default to the class path, from which javac would even start plugins.
            setLocation(StandardLocation.SOURCE_PATH, emptyList())
            setLocation(StandardLocation.ANNOTATION_PROCESSOR_PATH, emptyList())
        }
    private var searched = emptyList<Path>()

    override fun compile(task: CompileTask): Boolean {
        val (java, kotlin) = task.files.partition { it.language == Language.JAVA }
        search(if (kotlin.isEmpty()) classPath else listOf(task.output) + classPath)
        files.setLocationFromPaths(StandardLocation.CLASS_OUTPUT, listOf(task.output))
        val listener = DiagnosticListener<JavaFileObject> { report(task, it) }
        val javac = compiler.getTask(
            Writer.nullWriter(),
            files,
            listener,
            OPTIONS,
            null,
            java.map(::Input),
        ) as JavacTask
        javac.addTaskListener(
            object : TaskListener {
                override fun started(event: TaskEvent) = task.checkWanted()
            },
        )
        return javac.call()
    }

    override fun close() = files.close()

    /** Setting the class path opens each jar anew, so it is done only for a change. */
    private fun search(path: List<Path>) {
        if (path != searched) files.setLocationFromPaths(StandardLocation.CLASS_PATH, path)
        searched = path
    }

    private fun report(task: CompileTask, finding: Diagnostic<out JavaFileObject>) {
        val file = (finding.source as? Input)?.file
        val severity =
            when {
                finding.kind == Diagnostic.Kind.ERROR -> Severity.ERROR
                finding.kind != Diagnostic.Kind.NOTE && file != null -> Severity.WARNING
                else -> return
            }
        task.report(file, finding.position.toInt(), severity, finding.getMessage(Locale.ROOT))
    }

    private class Input(val file: SourceFile) :
        SimpleJavaFileObject(URI("source", null, "/${file.fileName}", null), JavaFileObject.Kind.SOURCE) {
        override fun getCharContent(ignoreEncodingErrors: Boolean) = file.text
    }

    private companion object {
        val OPTIONS = listOf("-g", "-parameters", "-proc:none")
    }
}
