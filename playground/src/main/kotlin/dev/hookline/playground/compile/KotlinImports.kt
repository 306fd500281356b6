package dev.hookline.playground.compile

import kotlinx.html.Tag
import java.lang.reflect.Method

// Most of Kotlin's forms are extensions with names such as `value` and `div`, which Java's forms have too. So a bare
// name does not show that a file needs them, as it does for other packages.

internal const val KOTLIN_FORMS = "dev.hookline.kotlin"

internal const val KOTLINX_HTML = "kotlinx.html"

internal val DURATION_UNITS: Set<String> =
    setOf("nanoseconds", "microseconds", "milliseconds", "seconds", "minutes", "hours", "days")

private val FORMS: List<Method> by lazy {
    BundledPackages.classesOf(KOTLIN_FORMS).filter {
        it.isKotlinFile
    }.flatMap { it.publicMembers }.filterIsInstance<Method>()
}

/** The types of kotlinx.html, without any that Hookline has too. */
private val HTML_TYPES: Set<String> by lazy {
    fun typesOf(packageName: String) = BundledPackages.classesOf(packageName).map { it.simpleName }
    typesOf(KOTLINX_HTML).toSet() - CORE_PACKAGES.flatMap(::typesOf).toSet() + "HtmlScope"
}

internal val SourceText.usesKotlinxHtml: Boolean
    get() = (usedNames - declaredNames).any { it == "html" || it in HTML_TYPES }

internal val SourceText.usesKotlinForms: Boolean
    get() = usesKotlinxHtml || FORMS.any { method ->
        when {
            method.parameterTypes.any(Tag::class.java::isAssignableFrom) -> false
            method.isKotlinGetter || method.isKotlinSetter -> method.kotlinName in readProperties
            else -> method.kotlinName in usedNames || method.kotlinName in calledMembers
        }
    }

/** What `1.seconds` and its like need. The members of a companion cannot be imported all at once. */
internal val SourceText.durationImports: List<String>
    get() = (readProperties intersect DURATION_UNITS).filter { it !in importedNames }
        .map { "import kotlin.time.Duration.Companion.$it" }
