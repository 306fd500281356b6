package dev.hookline.playground.worker.code

import dev.hookline.element.Component
import dev.hookline.element.TypedComponent
import dev.hookline.html.Node
import dev.hookline.playground.protocol.Language
import dev.hookline.playground.protocol.PreviewKind
import dev.hookline.playground.protocol.sourceKey
import dev.hookline.playground.worker.code.Preview.Form
import org.jetbrains.org.objectweb.asm.ClassReader
import org.jetbrains.org.objectweb.asm.Opcodes
import org.jetbrains.org.objectweb.asm.Type
import org.jetbrains.org.objectweb.asm.tree.ClassNode
import org.jetbrains.org.objectweb.asm.tree.MethodNode

private val UNNAMED_CLASS = Regex("""\$\d|\$\$|\$$""")
private val HOOK_NAME = Regex("""use\p{Lu}\w*""")
private val PREVIEW_NAME = Regex("""preview(?!\p{Ll})[^$]*""")
private val COMPONENT_KINDS = mapOf(
    Type.getType(Component::class.java) to PreviewKind.COMPONENT,
    Type.getType(TypedComponent::class.java) to PreviewKind.TYPED,
)

/** What Kotlin adds to the name of an internal member, after the module that the playground compiles it in. */
private const val INTERNAL_SUFFIX = "\$playground"

/** The value of `kotlin.Metadata.kind` for the class that holds a file's top-level declarations. */
private const val KOTLIN_FILE = 2

/** Reads compiled [classes], given by binary name, without loading them. So none of their code runs. */
internal class ClassFiles(private val classes: Map<String, ByteArray>) {
    /** The classes that the user named, rather than those of lambdas and the like. */
    val named: List<String> get() = classes.keys.filterNot(UNNAMED_CLASS::containsMatchIn).sorted()

    /** The [sourceKey] of the file that a class was compiled from. */
    fun sourceOf(className: String): String =
        sourceKey(className.substringBeforeLast('.', ""), read(className).sourceFile.orEmpty())

    /** What [classNames] have to show: class by class, components first, each in the order of the source. */
    fun previewsIn(classNames: List<String>): List<Preview> = classNames.flatMap(::previewsOf).distinctBy { it.name }

    private fun previewsOf(className: String): List<Preview> {
        val type = read(className)
        val holder = holderOf(className, type)
        val scope = scopeOf(className, type, holder)
        val fields = type.fields.filter { isStatic(it.access) && !isSynthetic(it.access) }.mapNotNull { field ->
            COMPONENT_KINDS[Type.getType(field.desc)]?.let {
                Preview(scope + field.name, it, className, field.name, Form.FIELD)
            }
        }
        val callable = type.methods.filter {
            it.desc.startsWith("()") && !isSynthetic(it.access) && (isStatic(it.access) || holder != null)
        }
        return fields + callable.mapNotNull { method ->
            val kind = kindOf(method) ?: return@mapNotNull null
            val property = propertyOf(method, type, holder)
            Preview(
                scope + (property ?: method.sourceName),
                kind,
                className,
                method.name,
                if (property == null) Form.METHOD else Form.GETTER,
                isNode(Type.getReturnType(method.desc)),
                holder.takeUnless { isStatic(method.access) },
            )
        }
    }

    private fun kindOf(method: MethodNode): PreviewKind? {
        val name = method.sourceName
        val result = Type.getReturnType(method.desc)
        return when {
            '$' in name -> null
            name == "preview" || (PREVIEW_NAME.matches(name) && result != Type.VOID_TYPE) -> PreviewKind.PREVIEW
            HOOK_NAME.matches(name) -> PreviewKind.HOOK
            else -> COMPONENT_KINDS[result]
        }
    }

    /** The name of the Kotlin property that [method] reads. A getter's name loses the case of its first letter. */
    private fun propertyOf(method: MethodNode, type: ClassNode, holder: Preview.Holder?): String? {
        if (type.kotlinMetadata == null || !method.name.startsWith("get")) return null
        val name = method.sourceName.removePrefix("get").takeIf { it.firstOrNull()?.isUpperCase() == true }
        // A companion's fields are in the class around it.
        val fields = type.fields + holder?.let { read(it.className).fields }.orEmpty()
        return fields.map { it.name.removeSuffix("\$delegate") }
            .find { it.replaceFirstChar(Char::uppercaseChar) == name } ?: name
    }

    /** Where the one instance of a Kotlin object or companion is kept. */
    private fun holderOf(className: String, type: ClassNode): Preview.Holder? {
        if (type.kotlinMetadata == null) return null
        val places = listOf(
            Preview.Holder(className, "INSTANCE"),
            Preview.Holder(className.substringBeforeLast('$'), className.substringAfterLast('$')),
        )
        return places.find { place ->
            place.className in classes &&
                read(place.className).fields.any {
                    it.name == place.field && it.desc == "L${type.name};" && isStatic(it.access)
                }
        }
    }

    /** What stands before the name of a member of this class, as `Card.` does. */
    private fun scopeOf(className: String, type: ClassNode, holder: Preview.Holder?): String {
        if (type.kotlinMetadata?.get("k") == KOTLIN_FILE) return ""
        val path = (holder?.className ?: className).substringAfterLast('.').replace('$', '.') + "."
        return if ('.' in className) path else path.removePrefix(Language.JAVA.snippetClass + ".")
    }

    /** Only Hookline's own types are looked up, since the user's are not to be loaded. */
    private fun isNode(type: Type) = type.className.startsWith("dev.hookline.") &&
        runCatching { Class.forName(type.className, false, javaClass.classLoader) }
            .map(Node::class.java::isAssignableFrom).getOrDefault(false)

    private fun read(className: String) =
        ClassNode().also { ClassReader(classes.getValue(className)).accept(it, ClassReader.SKIP_CODE) }
}

private val MethodNode.sourceName get() = name.removeSuffix(INTERNAL_SUFFIX)

private val ClassNode.kotlinMetadata: Map<Any, Any>?
    get() = visibleAnnotations?.find { it.desc == "Lkotlin/Metadata;" }
        ?.let { it.values.orEmpty().chunked(2).associate { (name, value) -> name to value } }

private fun isStatic(access: Int) = access and Opcodes.ACC_STATIC != 0

private fun isSynthetic(access: Int) = access and Opcodes.ACC_SYNTHETIC != 0
