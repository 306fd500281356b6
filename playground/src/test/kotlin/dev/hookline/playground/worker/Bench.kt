package dev.hookline.playground.worker

import dev.hookline.internal.engine.Scheduler
import dev.hookline.playground.compile.Compilers
import dev.hookline.playground.compile.SourceFile
import dev.hookline.playground.compile.Sources
import dev.hookline.playground.mirror.Edit
import dev.hookline.playground.mirror.FromBrowser
import dev.hookline.playground.mirror.ModelBrowser
import dev.hookline.playground.mirror.ToBrowser
import dev.hookline.playground.mirror.wire
import dev.hookline.playground.protocol.*
import dev.hookline.playground.server.Build
import dev.hookline.test.internal.VirtualTime
import kotlinx.coroutines.runBlocking
import java.time.Instant
import java.util.Base64
import java.util.concurrent.LinkedBlockingQueue
import java.util.concurrent.TimeUnit

/** A worker on the test's thread, with a wall clock that moves only when told to, and a model of its page. */
internal class Bench(private val language: Language = Language.JAVA) {
    val wall = Wall()
    val heard = ArrayList<FromWorker>()
    val worker = Worker(wall, Runnable::run, ::hear)
    var browser = ModelBrowser()
        private set
    private var source = ""
    private var id = 0
    private var seq = 0L

    val page get() = browser.toString()

    inline fun <reified T : FromWorker> all() = heard.filterIsInstance<T>()

    inline fun <reified T : FromWorker> last() = all<T>().last()

    fun send(message: ToWorker) {
        worker.receive(message)
        wall.pass(0)
    }

    /** Waits for as long as the panels may lag. */
    fun settle() = wall.pass(50)

    fun edit(text: String, fresh: Boolean = false) = apply {
        source = text.trimIndent()
        load(compile(null), fresh)
    }

    fun load(classes: Map<String, String>, fresh: Boolean = false) {
        val texts = mapOf(sourceKey("", language.snippetFile) to source)
        send(Load(++id, language, classes, listOf(language.snippetClass), fresh, texts = texts))
    }

    /** Runs watched [files], of which the first is in the editor. */
    fun watch(vararg files: SourceFile) {
        val build = Build(files.asList(), runBlocking { compilers.compile(files.asList()) })
        send(build.load(dev.hookline.playground.protocol.Run(++id, language, ""), files.asList(), fresh = true))
    }

    fun valueOf(field: String) = browser.valueOf(field)

    fun test(test: String) = run(compile(test.trimIndent()))

    /** Runs [test] as the user's own project would: beside the exported snippet, with nothing added to either. */
    fun testOutside(test: String): List<TestResult> {
        val files = mapOf(language.snippetFile to Sources.export(language, source), language.testFile to test)
        return run(classesOf(files.map { (name, text) -> SourceFile(name, name, language, text, emptyList()) }))
    }

    fun compile(test: String?) = classesOf(Sources.ofSnippet(language, source, test))

    private fun run(classes: Map<String, String>): List<TestResult> {
        val before = all<TestResult>().size
        send(RunTests(id, language, classes))
        return all<TestResult>().drop(before)
    }

    private fun classesOf(files: List<SourceFile>): Map<String, String> {
        val compilation = runBlocking { compilers.compile(files) }
        val classes = checkNotNull(compilation.classes) { "${compilation.diagnostics}" }
        return classes.mapValues { Base64.getEncoder().encodeToString(it.value) }
    }

    /** Clicks the element with this `id` attribute, or else this text. */
    fun click(name: String = "it") {
        val target = browser.idOf(name)
        event("pointerdown", target)
        report(FromBrowser.Focus(++seq, cause = seq - 1, target = target))
        event("click", target)
    }

    /** Reports that the user has changed a field. */
    fun input(name: String, was: String, value: String) =
        browser.idOf(name).let { event("input", it, Edit.Value(it, was, value, value.length)) }

    private fun event(type: String, target: Int, vararg edits: Edit) = report(
        FromBrowser.Event(
            ++seq,
            null,
            type,
            target,
            bubbles = true,
            composed = true,
            cancelable = true,
            edits = edits.asList(),
        ),
    )

    private fun report(report: FromBrowser) = send(ViewReport(last<Mounted>().id, wire.encodeToString(report)))

    private fun hear(message: FromWorker) {
        heard += message
        if (message is Mounted) browser = ModelBrowser()
        when (val live = (message as? ViewMessage)?.let { wire.decodeFromString<ToBrowser>(it.data) }) {
            is ToBrowser.Start -> seq = live.seq
            is ToBrowser.Patch -> live.changes.forEach(browser::apply)
            else -> {}
        }
    }

    class Wall : Scheduler {
        private val time = VirtualTime(Instant.EPOCH)
        private val tasks = LinkedBlockingQueue<Runnable>()

        fun pass(millis: Long) {
            val end = time.now() + TimeUnit.MILLISECONDS.toNanos(millis)
            generateSequence { tasks.poll() ?: time.takeDue(end) }.forEach(Runnable::run)
            time.moveTo(end)
        }

        /** Waits until another thread hands in work, and runs it. */
        fun awaitArrival() {
            checkNotNull(tasks.poll(20, TimeUnit.SECONDS)).run()
            pass(0)
        }

        override fun execute(task: Runnable) = tasks.put(task)

        override fun schedule(task: Runnable, delayNanos: Long) = time.schedule(task, delayNanos)

        override fun clock() = time.clock()

        override fun nanoTime() = time.now()
    }

    private companion object {
        val compilers = Compilers()
    }
}
