package dev.hookline.playground.compile.completion

/**
 * A name that fits at the caret. It holds only text, so that a list of them keeps no compiler's state alive.
 *
 * @property detail its type, or the package of a class
 * @property import what has to be imported to use it
 */
internal data class Candidate(
    val name: String,
    val rank: Rank,
    val detail: String,
    val overloads: List<Overload>,
    val import: String? = null,
    val insert: String = name,
)

private val OPERATOR = Regex("""invoke|[gs]etValue|component\d""")

/** Whether a method is one of those that Hookline has for Kotlin's calls, delegates and destructuring. */
internal fun isKotlinOperator(packageName: String, name: String): Boolean =
    packageName.startsWith("dev.hookline") && OPERATOR.matches(name)

/** How near a name is to the caret. The nearest are listed first. */
internal enum class Rank { LOCAL, MEMBER, IMPORTED, UNIVERSAL, NOT_IMPORTED }

/**
 * One declaration, whose signature is [head], any [parameters] in parentheses, and [tail].
 *
 * @property doc its comment, if it is in one of the user's files
 * @property declarations where to look for its comment otherwise: itself, and then what it overrides
 */
internal class Overload(
    private val head: String,
    private val parameters: List<Parameter>? = null,
    private val tail: String = "",
    val doc: String? = null,
    val declarations: List<Declaration> = emptyList(),
) {
    /** @param names of the parameters, as the source has them */
    fun signature(names: List<String>? = null): String {
        val written = parameters?.mapIndexed { index, it -> it.written(names?.getOrNull(index) ?: it.name) }
        return head + written?.joinToString(prefix = "(", postfix = ")").orEmpty() + tail
    }
}

/** @property name null if the class file does not have it */
internal class Parameter(val name: String?, val written: (name: String?) -> String)

/**
 * What identifies a declaration in its source file.
 *
 * @property path the classes around it, and its own name
 * @property parameters the simple names of their types, or null if it is no function
 * @property receiver the simple name of the type that it extends
 * @property fileName without its extension
 */
internal data class Declaration(
    val packageName: String,
    val path: List<String>,
    val parameters: List<String>? = null,
    val receiver: String? = null,
    val fileName: String = path.first(),
)

/** Joins the overloads of each name, and puts first the names that begin with what is typed. */
internal fun List<Candidate>.ranked(caret: Caret): List<Candidate> = sortedBy { it.rank }
    .groupBy { it.insert to it.import }.values
    .map { same -> same.first().copy(overloads = same.flatMap { it.overloads }.distinctBy { it.signature() }) }
    .sortedWith(compareBy({ it.name != caret.typed }, { !caret.begins(it.name) }, { it.rank }, { it.name }))
