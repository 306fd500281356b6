package dev.hookline.playground.worker

import dev.hookline.html.Event
import dev.hookline.playground.mirror.FromBrowser
import dev.hookline.playground.worker.state.CarryOver
import dev.hookline.playground.worker.state.Memory
import dev.hookline.test.internal.inspect.Inspector

/** Restores the last run's [memory] into a new run, through that run's [inspector], and saves it for the next. */
internal class CarriedState(memory: Memory, loader: ClassLoader) {
    private val carryOver = CarryOver(memory, loader)
    val inspector = Inspector(carryOver)

    /** Whether any state has been restored. */
    val hasKept get() = carryOver.hasKept

    /** A sentence for each piece of state that could not be restored. */
    val losses get() = carryOver.losses(isLoading = inspector.pendingLoads().isNotEmpty())

    /** Restoring ends at the user's first click or edit, so a component that this mounts starts with new state. */
    fun playing(report: FromBrowser) {
        if (report is FromBrowser.Event && (report.type == "click" || report.type == "input")) carryOver.finish()
    }

    fun remember(): Memory = carryOver.remember(inspector)
}
