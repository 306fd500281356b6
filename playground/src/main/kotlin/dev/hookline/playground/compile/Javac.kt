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
import javax.tools.StandardJavaFileManager
import javax.tools.StandardLocation
import javax.tools.ToolProvider

/** The JDK's own compiler, which keeps the jars of [classPath] open and indexed. */
internal class Javac(private val classPath: List<Path>) :
    Compiler,
    AutoCloseable {
    private val files = javacFiles()
    private var searched = emptyList<Path>()

    override fun compile(task: CompileTask): Boolean {
        val (java, kotlin) = task.files.partition { it.language == Language.JAVA }
        search(if (kotlin.isEmpty()) classPath else listOf(task.output) + classPath)
        files.setLocationFromPaths(StandardLocation.CLASS_OUTPUT, listOf(task.output))
        val inputs = java.associateBy { JavaText(it.fileName, it.text) }
        val javac = javacTask(files, OPTIONS, inputs.keys.toList()) { report(task, inputs[it.source], it) }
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

    private fun report(task: CompileTask, file: SourceFile?, finding: Diagnostic<out JavaFileObject>) {
        val severity =
            when {
                finding.kind == Diagnostic.Kind.ERROR -> Severity.ERROR
                finding.kind != Diagnostic.Kind.NOTE && file != null -> Severity.WARNING
                else -> return
            }
        task.report(file, finding.position.toInt(), severity, finding.getMessage(Locale.ROOT))
    }

    private companion object {
        val OPTIONS = listOf("-g", "-parameters", "-proc:none")
    }
}

/** A source file that is held in memory. */
internal class JavaText(fileName: String, private val text: String) :
    SimpleJavaFileObject(URI("source", null, "/$fileName", null), JavaFileObject.Kind.SOURCE) {
    override fun getCharContent(ignoreEncodingErrors: Boolean): String = text
}

/** A file manager in which javac finds nothing to run. */
internal fun javacFiles(): StandardJavaFileManager =
    ToolProvider.getSystemJavaCompiler().getStandardFileManager(null, Locale.ROOT, Charsets.UTF_8).apply {
        // Both paths default to the class path, from which javac would even start plugins.
        setLocation(StandardLocation.SOURCE_PATH, emptyList())
        setLocation(StandardLocation.ANNOTATION_PROCESSOR_PATH, emptyList())
    }

internal fun javacTask(
    files: StandardJavaFileManager,
    options: List<String>,
    sources: List<JavaText>,
    listener: DiagnosticListener<JavaFileObject> = DiagnosticListener {},
): JavacTask {
    val compiler = ToolProvider.getSystemJavaCompiler()
    return compiler.getTask(Writer.nullWriter(), files, listener, options, null, sources) as JavacTask
}
