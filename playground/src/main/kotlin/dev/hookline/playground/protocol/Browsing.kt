package dev.hookline.playground.protocol

import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable

/** Something that a file has to show. Its [name] is what code in the same package would call it. */
@Serializable
internal data class ListedPreview(val name: String, val kind: PreviewKind)

@Serializable
internal enum class PreviewKind {
    @SerialName("preview")
    PREVIEW,

    @SerialName("component")
    COMPONENT,

    @SerialName("hook")
    HOOK,

    /** A component that only a preview can show, since it needs props. */
    @SerialName("typed")
    TYPED,
}

/** What the run [id] could show, and the name of the one that it does. All are in [file], which is a label. */
@Serializable
@SerialName("previews")
internal data class Previews(val id: Int, val file: String, val items: List<ListedPreview>, val showing: String?) :
    ToPage

/**
 * The watched folder, sent to a page that browses it when a change is seen and again once that is compiled.
 *
 * @property files those that had something to show when they last compiled, by path
 * @property latest the file to show unless the user has chosen one
 * @property saved the files whose text has changed since the last such message that was not [compiling], newest first
 * @property problem why the folder cannot be read, if it cannot
 */
@Serializable
@SerialName("project")
internal data class ProjectListing(
    val folder: String,
    val files: List<ListedFile>,
    val latest: String?,
    val saved: List<String>,
    val compiling: Boolean,
    val compiles: Boolean,
    val problem: String?,
) : ToPage

@Serializable
internal data class ListedFile(val path: String, val previews: List<ListedPreview>)

/** Asks for a watched file, which comes as [Watched] or is [Missing]. */
@Serializable
@SerialName("read")
internal data class ReadFile(val path: String) : FromPage

@Serializable
@SerialName("missing")
internal data class Missing(val path: String) : ToPage

/** The entries of `--classpath` that a build has removed or left incomplete. Empty once all are whole again. */
@Serializable
@SerialName("classpath")
internal data class ClassPathGaps(val entries: List<String>) : ToPage
