package dev.hookline.playground.server

import dev.hookline.playground.compile.Compilers
import dev.hookline.playground.compile.OWN_CLASS_PATH
import kotlinx.coroutines.CoroutineScope
import kotlinx.coroutines.flow.Flow
import kotlinx.coroutines.flow.MutableStateFlow
import kotlinx.coroutines.flow.StateFlow
import kotlinx.coroutines.flow.collectLatest
import kotlinx.coroutines.flow.combine
import kotlinx.coroutines.flow.distinctUntilChangedBy
import kotlinx.coroutines.launch

/**
 * The user's `--watch` folder and `--classpath`, kept up to date for all tabs until [scope] ends. The folder is
 * compiled once for each change, however many tabs show it.
 */
internal class OwnCode(
    folder: SourceFolder?,
    libraries: UserClassPath,
    private val compilers: Compilers,
    private val pool: WorkerPool,
    scope: CoroutineScope,
) {
    private val latestProject = MutableStateFlow<Project?>(null)
    private val latestClassPath = MutableStateFlow(libraries.initial)

    val isWatching = folder != null

    /** Null until the folder has been read, and always if none is watched. */
    val project: StateFlow<Project?> get() = latestProject

    /** What the compilers and new workers have. */
    val classPath: StateFlow<ClassPathVersion> get() = latestClassPath

    /** [classPath], each time that its classes are other than before. */
    val classes: Flow<ClassPathVersion> = latestClassPath.distinctUntilChangedBy { it.contents }

    init {
        scope.launch { libraries.watch(::use) }
        if (folder != null) scope.launch { folder.changes().combine(classes) { it, _ -> it }.collectLatest(::build) }
    }

    private suspend fun use(version: ClassPathVersion) {
        if (version.contents != classPath.value.contents) {
            compilers.useClassPath(OWN_CLASS_PATH + version.paths)
            pool.useClassPath(OWN_CLASS_PATH + version.paths)
        }
        latestClassPath.value = version
    }

    private suspend fun build(read: Project) {
        val known = project.value?.previews.orEmpty()
        latestProject.value = read.copy(previews = known)
        val build = Build(read.files, compilers.compile(read.files))
        val previews = if (build.hasClasses) read.files.associate { it.label to build.listing(it) } else known
        latestProject.value = read.copy(build = build, previews = previews)
    }
}
