package dev.hookline.playground.compile.completion

import dev.hookline.playground.compile.KotlinCancellation
import dev.hookline.playground.compile.kotlinArguments
import dev.hookline.playground.protocol.Language
import org.jetbrains.kotlin.cli.common.messages.GroupingMessageCollector
import org.jetbrains.kotlin.cli.common.messages.MessageCollector
import org.jetbrains.kotlin.cli.jvm.K2JVMCompiler
import org.jetbrains.kotlin.cli.pipeline.ArgumentsPipelineArtifact
import org.jetbrains.kotlin.cli.pipeline.jvm.JvmConfigurationPipelinePhase
import org.jetbrains.kotlin.cli.pipeline.jvm.JvmFrontendPipelinePhase
import org.jetbrains.kotlin.com.intellij.openapi.Disposable
import org.jetbrains.kotlin.com.intellij.openapi.util.Disposer
import org.jetbrains.kotlin.config.Services
import org.jetbrains.kotlin.fir.pipeline.SingleModuleFrontendOutput
import java.nio.file.Path
import kotlin.io.path.createParentDirectories
import kotlin.io.path.createTempDirectory
import kotlin.io.path.writeBytes

/**
 * Runs the Kotlin compiler as far as its resolved tree, which it builds in spite of errors. These are the compiler's
 * own classes and no stable API, so a new version of Kotlin may need changes here.
 */
internal class KotlinAnalysis(private val classPath: List<Path>) {
    private val receivers = ExtensionReceivers()

    fun candidates(question: Question): List<Candidate> {
        val unfinished = Unfinished(question.edited.text, Language.KOTLIN)
        val folder = createTempDirectory("hookline-").toRealPath()
        val lifetime = Disposer.newDisposable()
        try {
            val texts = question.others.associate { folder.resolve(it.fileName) to it.text }
            val edited = folder.resolve(question.edited.fileName)
            val sources = texts + (edited to unfinished.finished())
            sources.forEach { (path, text) -> path.createParentDirectories().writeBytes(text.toByteArray()) }
            return KotlinCancellation.checking(question.checkWanted) { services ->
                val output = resolve(sources.keys, folder, services, lifetime) ?: return@checking emptyList()
                val file = output.fir.first { it.sourceFile?.path?.let(Path::of) == edited }
                val place = KotlinPlace(file, unfinished.markStart)
                KotlinNames(KotlinSymbols(output, place, question, receivers), place, question).candidates()
            }
        } finally {
            Disposer.dispose(lifetime)
            folder.toFile().deleteRecursively()
        }
    }

    private fun resolve(
        sources: Set<Path>,
        folder: Path,
        services: Services,
        lifetime: Disposable,
    ): SingleModuleFrontendOutput? {
        val arguments = kotlinArguments(classPath, sources, folder)
        val messages = GroupingMessageCollector(MessageCollector.NONE, false, false)
        val timing = K2JVMCompiler().defaultPerformanceManager
        val start = ArgumentsPipelineArtifact(arguments, services, lifetime, messages, timing)
        val configured = JvmConfigurationPipelinePhase.executePhase(start)
        return JvmFrontendPipelinePhase.executePhase(configured)?.frontendOutput?.outputs?.last()
    }
}
