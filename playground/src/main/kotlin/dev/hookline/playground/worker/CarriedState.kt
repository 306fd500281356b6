package dev.hookline.playground.worker

import dev.hookline.playground.mirror.FromBrowser
import dev.hookline.playground.worker.state.CarryOver
import dev.hookline.playground.worker.state.Declarations
import dev.hookline.playground.worker.state.Entry
import dev.hookline.playground.worker.state.Memory
import dev.hookline.playground.worker.state.OwnFields
import dev.hookline.test.dom.internal.host.HostedElement
import dev.hookline.test.dom.internal.host.HostedPage
import dev.hookline.test.internal.inspect.Inspector

/** What a run leaves to the next: its components' state, its own fields, and the address of a routed app. */
internal data class Legacy(
    val memory: Memory = emptyMap(),
    val entries: List<Entry> = emptyList(),
    val url: String? = null,
)

/** Restores the last run's [legacy] into a new run, through that run's [inspector], and saves it for the next. */
internal class CarriedState(legacy: Legacy, program: Program) {
    private val declarations = Declarations(program.loader) { program.load.textOf(it.className, it.fileName) }
    private val carryOver = CarryOver(legacy.memory, program.loader, declarations)
    private val fields = OwnFields(legacy.entries)

    val inspector = Inspector(carryOver)

    /** Whether any state has been restored. */
    val hasKept get() = carryOver.hasKept

    /** A sentence for each piece of state that could not be restored. */
    val losses get() = carryOver.losses(isLoading = inspector.pendingLoads().isNotEmpty())

    fun committed(page: HostedPage) = fields.restore(page.body())

    /** Restoring ends at the user's first click or edit, so a component that this mounts starts with new state. */
    fun playing(report: FromBrowser, element: (Int?) -> HostedElement?) {
        if (report !is FromBrowser.Event) return
        report.edits.mapNotNull { element(it.id) }.forEach(fields::edited)
        if (report.type == "click" || report.type == "input") {
            carryOver.finish()
            fields.finish()
        }
    }

    fun remember(page: HostedPage) =
        Legacy(carryOver.remember(inspector), fields.remember(page.body()), page.window().url())
}
