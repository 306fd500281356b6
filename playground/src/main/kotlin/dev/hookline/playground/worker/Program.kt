package dev.hookline.playground.worker

import dev.hookline.playground.protocol.Load
import dev.hookline.playground.worker.code.Subject

/** The user's code, as loaded from [load]. [runs] counts how often that has been mounted. */
internal class Program(val load: Load, val loader: ClassLoader, val subject: Subject, var runs: Int) {
    val id get() = load.id
    val language get() = load.language
}
