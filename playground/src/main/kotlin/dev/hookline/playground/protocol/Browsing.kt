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
