package dev.hookline.playground.worker.testing

import dev.hookline.internal.engine.Scheduler
import dev.hookline.playground.protocol.FromWorker
import dev.hookline.playground.protocol.RunTests
import dev.hookline.playground.protocol.TestStatus
import dev.hookline.playground.worker.code.SnippetLoader
import io.kotest.core.spec.Spec

/** Runs the JUnit and Kotest tests among a request's classes, on the caller's thread. */
internal fun runTests(request: RunTests, wall: Scheduler, send: (FromWorker) -> Unit) {
    val loader = SnippetLoader.of(request.classes)
    val results = Results(request, loader, wall, send)
    val thread = Thread.currentThread()
    val before = thread.contextClassLoader
    thread.contextClassLoader = loader
    try {
        results.started(FINDING)
        val (specs, others) = loader.names.filter {
            '$' !in it
        }.map(loader::loadClass).partition(Spec::class.java::isAssignableFrom)
        runJUnit(others, results)
        if (specs.isNotEmpty()) runKotest(specs.map { it.asSubclass(Spec::class.java) }, results)
    } catch (error: Throwable) {
        results.ended(FINDING, TestStatus.FAILED, error)
    } finally {
        thread.contextClassLoader = before
        results.finish()
    }
}

private const val FINDING = "Finding the tests"
