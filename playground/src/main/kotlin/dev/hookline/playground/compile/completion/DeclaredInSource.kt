package dev.hookline.playground.compile.completion

import com.sun.source.tree.ClassTree
import com.sun.source.tree.MethodTree
import com.sun.source.tree.VariableTree
import com.sun.source.util.DocTrees
import com.sun.source.util.TreePath
import dev.hookline.playground.compile.JavaText
import dev.hookline.playground.compile.javacFiles
import dev.hookline.playground.compile.javacTask
import org.jetbrains.kotlin.KtNodeTypes
import org.jetbrains.kotlin.com.intellij.lang.LighterASTNode
import org.jetbrains.kotlin.com.intellij.psi.tree.IElementType
import org.jetbrains.kotlin.lexer.KtTokens
import org.jetbrains.kotlin.parsing.KotlinLightParser
import org.jetbrains.kotlin.util.getChildren

private val ANNOTATION = Regex("""@[\w.]++(?:\([^()]*+\))?\s*+""")

/** A declaration as a library's source has it. The first three properties are as in [Declaration]. */
internal class DeclaredInSource(
    val path: List<String>,
    val parameters: List<String>?,
    val receiver: String?,
    val parameterNames: List<String>?,
    val doc: () -> String?,
)

/** `List` for `java.util.List<String>`, and `Function` for any of Kotlin's function types. */
internal fun simpleTypeName(type: String): String {
    val bare = type.replace(ANNOTATION, "").substringBefore('<')
    return if ('(' in bare) "Function" else bare.trimEnd('.', '[', ']', '?', ' ').substringAfterLast('.')
}

internal fun declaredInJava(text: String): List<DeclaredInSource> = javacFiles().use { files ->
    val task = javacTask(files, listOf("-proc:none"), listOf(JavaText("Library.java", text)))
    val trees = DocTrees.instance(task)
    fun declared(path: TreePath, around: List<String>): List<DeclaredInSource> {
        val tree = path.leaf
        val name = when (tree) {
            is ClassTree -> tree.simpleName
            is MethodTree -> tree.name
            is VariableTree -> tree.name
            else -> return emptyList()
        }
        val parameters = (tree as? MethodTree)?.parameters
        val types = parameters?.map { simpleTypeName("${it.type}") }
        val own = DeclaredInSource(around + "$name", types, null, parameters?.map { "${it.name}" }) {
            trees.getDocCommentTree(path)?.plainText()
        }
        return listOf(own) + (tree as? ClassTree)?.members.orEmpty().flatMap { declared(TreePath(path, it), own.path) }
    }
    val unit = task.parse().single()
    unit.typeDecls.flatMap { declared(TreePath(TreePath(unit), it), emptyList()) }
}

private val KOTLIN_DECLARATIONS =
    setOf(
        KtNodeTypes.CLASS,
        KtNodeTypes.OBJECT_DECLARATION,
        KtNodeTypes.ENUM_ENTRY,
        KtNodeTypes.FUN,
        KtNodeTypes.PROPERTY,
        KtNodeTypes.TYPEALIAS,
    )

internal fun declaredInKotlin(text: String): List<DeclaredInSource> {
    val tree = KotlinLightParser.buildLightTree(text, null, null)
    fun LighterASTNode.text() = text.substring(startOffset, endOffset)
    fun LighterASTNode.all(type: IElementType) = getChildren(tree).filter { it.tokenType == type }
    fun LighterASTNode.first(type: IElementType) = all(type).firstOrNull()
    fun declared(parent: LighterASTNode, around: List<String>): List<DeclaredInSource> =
        parent.getChildren(tree).filter { it.tokenType in KOTLIN_DECLARATIONS }.flatMap { node ->
            val name = node.first(KtTokens.IDENTIFIER)
            val path = around + (name?.text()?.trim('`') ?: "Companion")
            val receiver = node.first(KtNodeTypes.TYPE_REFERENCE)?.takeIf { it.startOffset < (name?.startOffset ?: 0) }
            val parameters = node.first(KtNodeTypes.VALUE_PARAMETER_LIST)?.all(KtNodeTypes.VALUE_PARAMETER)
            val types = parameters?.map { simpleTypeName(it.first(KtNodeTypes.TYPE_REFERENCE)?.text().orEmpty()) }
            val source = node.text()
            val extended = receiver?.let { simpleTypeName(it.text()) }
            val own = DeclaredInSource(path, types, extended, parameterNames = null) { kdocOf(source) }
            listOf(own) + node.all(KtNodeTypes.CLASS_BODY).flatMap { declared(it, path) }
        }
    return declared(tree.root, emptyList())
}
