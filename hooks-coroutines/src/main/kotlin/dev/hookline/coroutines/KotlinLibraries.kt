package dev.hookline.coroutines

import dev.hookline.internal.library.Library
import dev.hookline.internal.library.OwnModules
import kotlinx.coroutines.Job

/** The libraries that this module needs. docs/versions.md lists the same minimums. */
internal object KotlinLibraries {
    // Not volatile: a thread that misses the write only checks again.
    private var accepted = false

    /** Throws an [IllegalStateException], on every call, if one of them is too old. */
    fun require() {
        if (accepted) return
        OwnModules.requireSameVersion("hooks-coroutines", javaClass)
        Library.requireVersion("Kotlin", "org.jetbrains.kotlin:kotlin-stdlib", "1.9.25", "${KotlinVersion.CURRENT}")
        val coroutines = coroutinesVersion()
        if (coroutines != null) {
            val artifact = "org.jetbrains.kotlinx:kotlinx-coroutines-core"
            Library.requireVersion("kotlinx.coroutines", artifact, "1.8.1", coroutines)
        }
        accepted = true
    }

    /** Null if the file was left out of a shaded jar. */
    private fun coroutinesVersion(): String? = Job::class.java
        .getResourceAsStream("/META-INF/kotlinx_coroutines_core.version")
        ?.use { String(it.readAllBytes()).trim() }
}
