package dev.hookline.playground.compile

import dev.hookline.playground.protocol.Diagnostic
import dev.hookline.playground.protocol.Language
import dev.hookline.playground.protocol.Severity
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.ensureActive
import kotlinx.coroutines.sync.Mutex
import kotlinx.coroutines.sync.withLock
import kotlinx.coroutines.withContext
import java.io.File
import java.nio.file.Path
import java.util.concurrent.ConcurrentHashMap
import kotlin.io.path.Path
import kotlin.io.path.createDirectory
import kotlin.io.path.createTempDirectory
import kotlin.io.path.exists
import kotlin.io.path.extension
import kotlin.io.path.readBytes
import kotlin.io.path.relativeTo
import kotlin.io.path.walk

/** The playground's own classes and libraries, which every snippet sees. */
internal val OWN_CLASS_PATH: List<Path> =
    System.getProperty("java.class.path").split(File.pathSeparator).map {
        Path(it).toAbsolutePath()
    }.filter { it.exists() }

/** The [diagnostics] of each file by its label, and the [classes] by binary name unless there were errors. */
internal class Compilation(val diagnostics: Map<String, List<Diagnostic>>, val classes: Map<String, ByteArray>?)

/** Both compilers, shared by all tabs. Each takes its callers in turn, and drops those that are cancelled. */
internal class Compilers(classPath: List<Path> = OWN_CLASS_PATH) : AutoCloseable {
    /** It is a new list after each [useClassPath]. */
    @Volatile
    var classPath: List<Path> = classPath
        private set

    private var javac: Javac? = null
    private val turns = Language.entries.associateWith { Mutex() }
    private val warm = ConcurrentHashMap.newKeySet<Language>()

    /**
     * Waits for any running compilation, and has later ones see [paths] as they now are. Kotlin's compiler keeps the
     * index of a jar for good, so a rebuilt jar needs a new path.
     */
    suspend fun useClassPath(paths: List<Path>) = turns.getValue(Language.KOTLIN).withLock {
        turns.getValue(Language.JAVA).withLock {
            closeJavac()
            classPath = ArrayList(paths)
        }
    }

    /** Whether the compiler has got through its slow first compilation. */
    fun isWarm(language: Language): Boolean = language in warm

    /** Runs the slow first compilation ahead of time, unless a user's code has already been compiled. */
    suspend fun warmUp(language: Language) {
        if (!isWarm(language)) compile(Sources.ofSnippet(language, WARM_UP.getValue(language)))
    }

    suspend fun compile(files: List<SourceFile>): Compilation = withContext(Dispatchers.IO) {
        val folder = createTempDirectory("hookline-").toRealPath()
        try {
            val task = CompileTask(files, folder) { ensureActive() }
            task.output.createDirectory()
            // Kotlin goes first, since it can read Java's source but Java needs its classes.
            val languages = listOf(Language.KOTLIN, Language.JAVA) intersect files.map { it.language }.toSet()
            val compiled = languages.all { turns.getValue(it).withLock { compile(it, task) } }
            Compilation(task.diagnostics, if (compiled) classesIn(task.output) else null)
        } finally {
            folder.toFile().deleteRecursively()
        }
    }

    override fun close() {
        // If a compilation is still running, its jars stay open, so that the shutdown need not wait.
        val turn = turns.getValue(Language.JAVA)
        if (!turn.tryLock()) return
        closeJavac()
        turn.unlock()
    }

    private fun closeJavac() {
        javac?.close()
        javac = null
    }

    private fun compilerOf(language: Language): Compiler = when (language) {
        Language.JAVA -> javac ?: Javac(classPath).also { javac = it }
        Language.KOTLIN -> Kotlinc(classPath)
    }

    private fun compile(language: Language, task: CompileTask): Boolean {
        // Strange source can crash a compiler, most easily by overflowing its stack.
        val outcome = runCatching { compilerOf(language).compile(task) }
        task.checkWanted()
        val compiled = outcome.getOrDefault(false)
        if (compiled) warm += language
        if (!compiled && !task.hasErrors) {
            val cause = outcome.exceptionOrNull()?.let { it.cause ?: it }?.toString() ?: "it may be nested too deeply"
            task.report(null, 0, Severity.ERROR, gaveUp(cause))
        }
        return compiled
    }

    private fun classesIn(folder: Path) = folder.walk().filter { it.extension == "class" }.sorted().associate {
        it.relativeTo(folder).joinToString(".").removeSuffix(".class") to it.readBytes()
    }
}

internal fun gaveUp(cause: String) = "The compiler gave up on this code: ${cause.lineSequence().first()}"

private val WARM_UP =
    mapOf(
        Language.JAVA to
            """
            record Item(String name) {}
            static final Component ITEM = Component.named("warm-up").render(() -> {
              State<Item> item = useState(new Item("a"));
              return button("Item " + item.get()).onClick(event -> item.set(new Item("b")));
            });
            """,
        Language.KOTLIN to
            """
            data class Item(val name: String)
            val ITEM = Component.named("warm-up").render {
                var item by useState(Item("a"))
                useLaunchedEffect(deps()) { delay(1) }
                button("Item " + item).onClick { item = Item("b") }
            }
            """,
    )
