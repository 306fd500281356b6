package dev.hookline.playground.compile.completion

import com.sun.source.tree.AnnotationTree
import com.sun.source.tree.BlockTree
import com.sun.source.tree.ClassTree
import com.sun.source.tree.CompilationUnitTree
import com.sun.source.tree.ExpressionTree
import com.sun.source.tree.IdentifierTree
import com.sun.source.tree.InstanceOfTree
import com.sun.source.tree.MemberReferenceTree
import com.sun.source.tree.MemberSelectTree
import com.sun.source.tree.MethodTree
import com.sun.source.tree.NewClassTree
import com.sun.source.tree.ParameterizedTypeTree
import com.sun.source.tree.VariableTree
import com.sun.source.util.JavacTask
import com.sun.source.util.TreePath
import com.sun.source.util.Trees
import dev.hookline.playground.compile.ImplicitImports
import javax.lang.model.element.Element
import javax.lang.model.element.ElementKind
import javax.lang.model.element.Modifier
import javax.lang.model.element.PackageElement
import javax.lang.model.element.TypeElement
import javax.lang.model.type.ArrayType
import javax.lang.model.type.TypeKind
import javax.lang.model.type.TypeMirror

/** The names that Java allows at the [mark] of an analysed file. */
internal class JavaNames(
    task: JavacTask,
    private val units: List<CompilationUnitTree>,
    private val mark: TreePath,
    private val question: Question,
) {
    private val caret = question.caret
    private val trees = Trees.instance(task)
    private val elements = task.elements
    private val unit = mark.compilationUnit
    private val scope = trees.getScope(if (caret.inImport) TreePath(unit) else mark)
    private val members = JavaMembers(task, scope, caret)
    private val signatures = JavaSignatures(task)

    private val onlyTypes = when (val parent = mark.parentPath.leaf) {
        is VariableTree -> parent.type == mark.leaf
        is NewClassTree -> parent.identifier == mark.leaf
        is InstanceOfTree -> parent.type == mark.leaf
        is AnnotationTree -> parent.annotationType == mark.leaf
        is ParameterizedTypeTree, is MethodTree, is ClassTree -> true
        else -> false
    }

    fun candidates(): List<Candidate> = when (val leaf = mark.leaf) {
        is MemberSelectTree -> afterDot(leaf.expression)
        is MemberReferenceTree -> afterColons(leaf.qualifierExpression)
        else -> if (caret.inImport) inPackage() else unqualified()
    }

    private fun afterDot(receiver: ExpressionTree): List<Candidate> {
        val path = TreePath(mark, receiver)
        val named = if (caret.inImport) elements.getTypeElement(caret.qualifier) else trees.getElement(path)
        val type = if (caret.inImport) named?.asType() else trees.getTypeMirror(path)
        if (type == null || type.kind == TypeKind.ERROR || named is PackageElement) {
            return if (caret.qualifier.isEmpty()) emptyList() else inPackage()
        }
        if (named !is TypeElement) {
            val ofArray = if (type is ArrayType) listOf(word("length", "int")) else emptyList()
            // The compiler lets `super` reach protected members that its type alone would not.
            val isSuper = receiver is IdentifierTree && receiver.name.contentEquals("super")
            val site = scope.enclosingClass.takeIf { isSuper }
            return ofArray.filter { caret.matches(it.name) } +
                offer(members.of(type, site).filter { it.needsInstance })
        }
        val literal = listOf(word("class", "Class<${named.simpleName}>")).filter { caret.matches(it.name) }
        val statics = offer(members.of(type).filterNot { it.needsInstance })
        return if (onlyTypes || caret.inImport) statics else statics + literal
    }

    private fun afterColons(receiver: ExpressionTree): List<Candidate> {
        val path = TreePath(mark, receiver)
        val type = trees.getTypeMirror(path) ?: return emptyList()
        val named = trees.getElement(path) as? TypeElement
        val methods = members.of(type).filter { it.element.kind == ElementKind.METHOD }
        if (named == null) return offer(methods.filterNot { it.element.isStatic })
        val constructible = Modifier.ABSTRACT !in named.modifiers && named.kind != ElementKind.ENUM
        val constructor = word("new", "${named.simpleName}").takeIf { constructible && caret.matches(it.name) }
        return offer(methods) + listOfNotNull(constructor)
    }

    private fun inPackage(): List<Candidate> = question.index.packagesAt(caret) +
        knownClasses().filter { it.packageName == caret.qualifier }.mapNotNull { candidateOf(it, Rank.MEMBER) }

    private fun unqualified(): List<Candidate> {
        val near = locals() + enclosingMembers() + staticImports()
        return near + classes(near.map { it.name }.toSet()) + unimportedStatics(near.map { it.name }.toSet())
    }

    private fun locals(): List<Candidate> {
        val found = generateSequence(scope) { it.enclosingScope }.takeWhile { it.enclosingClass != null }
            .flatMap { it.localElements }
            .filter { caret.matches("${it.simpleName}") && it.kind != ElementKind.FIELD }
            .distinctBy { it.simpleName }
            .map { Member(it, it.asType()) }
        return offer(found.toList(), Rank.LOCAL)
    }

    /** The members of each class around the mark. Those of an instance are out of reach from static code. */
    private fun enclosingMembers(): List<Candidate> {
        val found = ArrayList<Member>()
        var static = false
        for (path in generateSequence(mark) { it.parentPath }) {
            val tree = path.leaf
            if (tree is BlockTree && tree.isStatic) static = true
            if (tree !is ClassTree && tree !is MethodTree && tree !is VariableTree) continue
            val declared = trees.getElement(path)
            if (declared is TypeElement) found += members.of(declared.asType()).filterNot { static && it.needsInstance }
            if (declared?.isStatic == true) static = true
        }
        return offer(found)
    }

    private fun staticImports(): List<Candidate> = imports(static = true).flatMap { (owner, name) ->
        offer(staticsOf(owner), Rank.IMPORTED).filter { name == "*" || name == it.name }
    }

    /** A watched file has no implicit imports, so there a hook or a tag brings its own. */
    private fun unimportedStatics(taken: Set<String>): List<Candidate> =
        ImplicitImports.of(caret.language, caret.inTest).facades.flatMap { owner ->
            offer(staticsOf(owner), Rank.NOT_IMPORTED).filter { it.name !in taken }
                .map { it.copy(import = "static $owner.${it.name}") }
        }

    private fun staticsOf(owner: String): List<Member> =
        elements.getTypeElement(owner)?.let { members.of(it.asType()) }.orEmpty().filter { it.element.isStatic }

    private fun classes(nearNames: Set<String>): List<Candidate> {
        val (wildcards, singles) = imports(static = false).partition { it.simpleName == "*" }
        val open = wildcards.map { it.packageName }.toSet() + "java.lang" + packageOf(unit)
        val named = singles.filter { caret.matches(it.simpleName) }
        val (reachable, others) = knownClasses().partition { it.packageName in open }
        // Of two implicit imports with one name, the first wins.
        val imported = (named + reachable).mapNotNull { candidateOf(it, Rank.IMPORTED) }.distinctBy { it.name }
        val taken = nearNames + imported.map { it.name }
        val importable = others.filter { caret.typed.isNotEmpty() && caret.begins(it.simpleName) && it !in named }
            .filter { it.packageName.isNotEmpty() }
            .mapNotNull { candidateOf(it, Rank.NOT_IMPORTED)?.needing(it, it.simpleName in taken) }
        return imported + importable
    }

    private fun knownClasses(): List<ClassName> {
        val own = units.flatMap { file ->
            file.typeDecls.filterIsInstance<ClassTree>().map { ClassName(packageOf(file), "${it.simpleName}") }
        }
        return (own.asSequence() + question.index.classesFor(caret)).filter { caret.matches(it.simpleName) }
            .distinct().toList()
    }

    private fun candidateOf(name: ClassName, rank: Rank): Candidate? {
        question.checkWanted()
        val type = elements.getTypeElement(name.qualified)?.takeIf { trees.isAccessible(scope, it) } ?: return null
        return signatures.candidate(Member(type, type.asType()), rank)
    }

    /** Each import, split at its last dot. */
    private fun imports(static: Boolean): List<ClassName> = unit.imports.filter { it.isStatic == static }
        .mapNotNull { it.qualifiedIdentifier as? MemberSelectTree }
        .map { ClassName("${it.expression}", "${it.identifier}") }

    private fun offer(found: List<Member>, rank: Rank = Rank.MEMBER): List<Candidate> =
        found.filter { !onlyTypes || it.element is TypeElement || it.element.kind == ElementKind.TYPE_PARAMETER }
            .map { signatures.candidate(it, if (it.isUniversal) Rank.UNIVERSAL else rank) }

    private fun packageOf(file: CompilationUnitTree) = file.packageName?.toString().orEmpty()

    private fun word(name: String, type: String) =
        Candidate(name, Rank.UNIVERSAL, type, listOf(Overload("$type $name")))
}

internal val Element.isStatic: Boolean get() = Modifier.STATIC in modifiers

/** A declaration, with the [type] that it has where it is used, and the methods that it overrides. */
internal class Member(val element: Element, val type: TypeMirror, val overridden: List<Element> = emptyList()) {
    val needsInstance: Boolean get() = !element.isStatic && element !is TypeElement

    /** Whether every object has it. */
    val isUniversal: Boolean get() = (overridden + element).any { "${it.enclosingElement}" == "java.lang.Object" }
}
