package dev.hookline.playground.protocol

import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable

/** Gives a prop the value that [text] spells, or its default for null. */
@Serializable
@SerialName("setProp")
internal data class SetProp(val name: String, val text: String? = null) :
    ToWorker,
    FromPage

/** The controls for the component's props. */
@Serializable
@SerialName("props")
internal data class Props(val items: List<PropItem>) :
    FromWorker,
    ToPage

/**
 * @property text the prop's present value, which the component may have set itself
 * @property overrides whether the control passes a value in place of the code's
 * @property refusal why the control's last text was not taken
 */
@Serializable
internal data class PropItem(
    val name: String,
    val control: PropControl,
    val options: List<String>,
    val text: String?,
    val overrides: Boolean = false,
    val refusal: String? = null,
)

@Serializable
internal enum class PropControl {
    @SerialName("text")
    TEXT,

    @SerialName("number")
    NUMBER,

    @SerialName("checkbox")
    CHECKBOX,

    @SerialName("select")
    SELECT,

    @SerialName("json")
    JSON,

    @SerialName("none")
    NONE,
}
