package dev.hookline.playground.compile

import dev.hookline.playground.protocol.Severity
import org.jetbrains.kotlin.cli.common.ExitCode
import org.jetbrains.kotlin.cli.common.arguments.K2JVMCompilerArguments
import org.jetbrains.kotlin.cli.common.messages.CompilerMessageSeverity
import org.jetbrains.kotlin.cli.common.messages.CompilerMessageSourceLocation
import org.jetbrains.kotlin.cli.common.messages.MessageCollector
import org.jetbrains.kotlin.cli.jvm.K2JVMCompiler
import org.jetbrains.kotlin.config.JvmTarget
import org.jetbrains.kotlin.config.Services
import org.jetbrains.kotlin.progress.CompilationCanceledException
import org.jetbrains.kotlin.progress.CompilationCanceledStatus
import org.jetbrains.kotlin.progress.ProgressIndicatorAndCompilationCanceledStatus
import java.io.File
import java.nio.file.Path
import kotlin.io.path.Path
import kotlin.io.path.createParentDirectories
import kotlin.io.path.writeBytes

/** The Kotlin compiler. It reads a task's Java files too, so that the two languages can use each other. */
internal class Kotlinc(private val classPath: List<Path>) : Compiler {
    override fun compile(task: CompileTask): Boolean {
        val files = task.files.associateBy { task.folder.resolve("sources").resolve(it.fileName) }
        files.forEach { (path, file) -> path.createParentDirectories().writeBytes(file.text.toByteArray()) }
        val arguments = kotlinArguments(classPath, files.keys, task.output)
        return KotlinCancellation.checking(task.checkWanted) { services ->
            K2JVMCompiler().exec(Messages(task, files), services, arguments) == ExitCode.OK
        }
    }

    private class Messages(private val task: CompileTask, private val files: Map<Path, SourceFile>) : MessageCollector {
        override fun report(
            severity: CompilerMessageSeverity,
            message: String,
            location: CompilerMessageSourceLocation?,
        ) {
            val file = location?.let { files[Path(it.path)] }
            val offset = if (location != null && file != null) file.offsetOf(location.line, location.column) else 0
            when {
                severity == CompilerMessageSeverity.EXCEPTION ->
                    task.report(file, offset, Severity.ERROR, gaveUp(message))

                severity.isError -> task.report(file, offset, Severity.ERROR, message)

                severity.isWarning && file != null -> task.report(file, offset, Severity.WARNING, message)
            }
        }

        override fun hasErrors() = task.hasErrors

        override fun clear() = Unit
    }
}

internal fun kotlinArguments(classPath: List<Path>, sources: Set<Path>, output: Path): K2JVMCompilerArguments {
    // Keeps the compiler's environment, with the index of each jar, from one compilation to the next.
    System.setProperty("kotlin.environment.keepalive", "true")
    return K2JVMCompilerArguments().apply {
        freeArgs = sources.map(Path::toString)
        destination = output.toString()
        classpath = classPath.joinToString(File.pathSeparator)
        moduleName = "playground"
        // The running version, so that inline functions of the user's libraries are not too new.
        jvmTarget =
            (JvmTarget.fromString(Runtime.version().feature().toString()) ?: JvmTarget.entries.last()).description
        javaParameters = true
        noStdlib = true
        noReflect = true
        disableDefaultScriptingPlugin = true
        useFastJarFileSystem = true
    }
}

/** The compiler has one cancellation status for the whole JVM, so this one asks on behalf of the calling thread. */
internal object KotlinCancellation : CompilationCanceledStatus {
    private val check = ThreadLocal<() -> Unit>()

    /** Runs the compiler in [work], and stops it once [checkWanted] throws. */
    fun <T> checking(checkWanted: () -> Unit, work: (Services) -> T): T {
        ProgressIndicatorAndCompilationCanceledStatus.setCompilationCanceledStatus(this)
        check.set(checkWanted)
        try {
            return work(Services.Builder().register(CompilationCanceledStatus::class.java, this).build())
        } finally {
            check.remove()
        }
    }

    override fun checkCanceled() {
        if (runCatching { check.get()?.invoke() }.isFailure) throw CompilationCanceledException()
    }
}
