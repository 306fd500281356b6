package dev.hookline.playground.worker

import dev.hookline.playground.worker.code.Part
import dev.hookline.playground.worker.code.Refusal
import dev.hookline.playground.worker.code.Subject
import dev.hookline.playground.worker.code.partsOf
import dev.hookline.playground.worker.record.Dialect
import dev.hookline.playground.worker.record.HookCode
import dev.hookline.playground.worker.record.Override
import dev.hookline.playground.worker.record.Start
import dev.hookline.test.Explored
import dev.hookline.test.HookExplorer
import dev.hookline.test.HookHarness
import dev.hookline.test.HookTests.renderHook
import dev.hookline.test.dom.Explorer

/** What a [program] shows, as something to explore and to write a test of. */
internal sealed class Explorable(private val program: Program, overrides: List<Override> = emptyList()) {
    protected val entry = program.subject.entry
    protected val dialect = Dialect.of(program.language)
    protected val start = Start(program.subject, overrides, dialect)
    val language get() = dialect.language

    /** Why there was nothing to do. */
    abstract val whatIsMissing: String

    /** A copy that shares no static field with the live preview. */
    fun load(): Subject = program.freshSubject()

    /** Runs the explorer, on a subject from [next] each time. */
    abstract fun explore(seed: Long, next: () -> Subject): Explored

    /** A whole file, whose test takes the [steps] that the explorer has found. */
    abstract fun test(steps: List<String>): String

    protected fun fileOf(lines: List<String>) = dialect.file(entry, start, "survives what was explored", lines).source
}

/** @throws Refusal if no test could repeat what the explorer does */
internal fun explorableOf(program: Program, controls: PropControls): Explorable {
    val subject = program.subject
    if (subject.entry.isPrivate) {
        throw Refusal("A test cannot use ${subject.entry.name}, since it is private. Remove that word to explore.")
    }
    if (subject.isHook) return ExplorableHook(program)
    val overrides = program.overridesBy(controls)
    overrides.find { it.suffix == null }?.let {
        throw Refusal("A test has no way of ${it.title} from the start. Clear its control to explore.")
    }
    return ExplorableScreen(program, overrides)
}

private class ExplorableScreen(program: Program, overrides: List<Override>) : Explorable(program, overrides) {
    override val whatIsMissing = "the page has no control to use, and no timer"

    override fun explore(seed: Long, next: () -> Subject): Explored =
        Explorer.explore { start.render(next()) }.seed(seed).run()

    override fun test(steps: List<String>) = fileOf(steps)
}

/** What the explorer calls a move of the clock. */
private const val NEXT_TIMER = "(next timer)"

/** Stands in for the actions of a hook that has none, whose timers can still be explored. */
private const val READ = "(read the value)"

/** A bare hook's actions are the preview's buttons. */
private class ExplorableHook(program: Program) : Explorable(program) {
    private val shownActions = program.subject.parts.orEmpty().filterIsInstance<Part.Action>().map { it.name }

    override val whatIsMissing = "the hook returns no action, and has no timer"

    override fun explore(seed: Long, next: () -> Subject): Explored {
        val names = (firstActions(next()) + shownActions).distinct().ifEmpty { listOf(READ) }
        val explorer = names.fold(HookExplorer.explore { start(next()) }) { explorer, name ->
            explorer.action(name) { value -> actionOf(value, name)?.run?.invoke() }
        }
        if (names != listOf(READ)) return explorer.seed(seed).run()
        val explored = explorer.seed(seed).run()
        val hasTimers = start(next()).use { it.pendingTimers().isNotEmpty() }
        return Explored(if (hasTimers) explored.actions() else 0, explored.states(), listOf("its timers"), emptyList())
    }

    /** Takes the steps once more, since only that shows how long each wait is, and which calls reach each action. */
    override fun test(steps: List<String>): String {
        val current = "hook" + dialect.property("current")
        val calls = ArrayList<String>()
        runCatching {
            start(load()).use { hook ->
                for (step in steps) {
                    if (step == NEXT_TIMER) {
                        val wait = hook.pendingTimers().first().dueIn()
                        calls += "hook.advance(${dialect.duration(wait.toNanos())})"
                        hook.advance(wait)
                    } else {
                        val action = actionOf(hook.current(), step) ?: continue
                        calls += HookCode(entry, dialect).reach(action, current)
                        action.run()
                        // A failing render is thrown by the next call, which is better made here than by close().
                        runCatching(hook::current).onFailure { calls += current }.getOrThrow()
                    }
                }
            }
        }
        return fileOf(calls.map(dialect::statement))
    }

    private fun start(subject: Subject): HookHarness<Any?> = renderHook { subject.entry.read() }

    /** If the first render throws, the explorer will find that too. */
    private fun firstActions(subject: Subject) =
        runCatching { start(subject).use { actionsOf(it.current()) } }.getOrDefault(emptyList()).map { it.name }

    private fun actionOf(value: Any?, name: String) = actionsOf(value).find { it.name == name }

    /** A getter that throws is no failure of a test that never calls it. */
    private fun actionsOf(value: Any?) =
        runCatching { partsOf(value) }.getOrDefault(emptyList()).filterIsInstance<Part.Action>()
}
