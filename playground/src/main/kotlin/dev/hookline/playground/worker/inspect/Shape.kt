package dev.hookline.playground.worker.inspect

/** What a value is made of, one level deep. */
internal sealed interface Shape

/** A value as it once was, which no later mutation reaches. */
internal sealed interface Copy : Shape {
    /** Whether nothing of the value was left out. */
    val isWhole: Boolean

    /** Roughly how many parts it has, as a measure of memory and of the time to make it. */
    val weight: Int
}

private const val CHARACTERS_PER_PART = 64

/** A value that has no parts. */
internal data class Leaf(val text: String, val isString: Boolean = false, override val isWhole: Boolean = true) : Copy {
    override val weight get() = 1 + text.length / CHARACTERS_PER_PART
}

/** How the parts of a group are told apart. */
internal enum class Kind { LIST, SET, MAP, OBJECT }

/** A type of group, with the text that stands around its parts. */
internal data class Form(val kind: Kind, val opening: String, val closing: String)

/** The size of a collection that has more items than it can count. */
internal const val ENDLESS = Int.MAX_VALUE

/** A value with [size] parts, of which [items] are the first. Only maps and objects have [keys]. */
internal sealed interface Group : Shape {
    val form: Form
    val keys: List<Any?>
    val items: List<Any?>
    val size: Int

    val isCut get() = items.size < size
}

/** A group whose parts are the program's own objects. One that [describesItself] has a `toString` worth showing. */
internal class LiveGroup(
    override val form: Form,
    override val keys: List<Any?>,
    override val items: List<Any?>,
    override val size: Int = items.size,
    val describesItself: Boolean = false,
) : Group

/** The copy of a group. Its [label], if any, stands for it in place of its parts. */
internal data class Branch(
    override val form: Form,
    override val keys: List<Copy>,
    override val items: List<Copy>,
    override val size: Int,
    val label: String? = null,
) : Group,
    Copy {
    override val isWhole = !isCut && keys.all { it.isWhole } && items.all { it.isWhole }
    override val weight = 1 + items.sumOf { it.weight } + if (form.kind == Kind.MAP) keys.sumOf { it.weight } else 0
}
