package dev.hookline.playground.worker

import dev.hookline.playground.protocol.Load
import dev.hookline.playground.worker.code.EntryPoint
import dev.hookline.playground.worker.code.SnippetLoader
import dev.hookline.playground.worker.code.Subject

/** The user's code, as loaded from [load]. [runs] counts how often that has been mounted. */
internal class Program(val load: Load, val loader: ClassLoader, val subject: Subject, var runs: Int) {
    val id get() = load.id
    val language get() = load.language

    /** The same subject from classes that are loaded again, so that even its static fields are new. */
    fun freshSubject() = Subject(EntryPoint.find(SnippetLoader.of(load.classes), load.entryClasses, load.preview))
}
