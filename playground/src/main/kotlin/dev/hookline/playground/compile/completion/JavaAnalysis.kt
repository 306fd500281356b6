package dev.hookline.playground.compile.completion

import com.sun.source.tree.CompilationUnitTree
import com.sun.source.tree.ErroneousTree
import com.sun.source.tree.IdentifierTree
import com.sun.source.tree.MemberReferenceTree
import com.sun.source.tree.MemberSelectTree
import com.sun.source.tree.Tree
import com.sun.source.util.JavacTask
import com.sun.source.util.TaskEvent
import com.sun.source.util.TaskListener
import com.sun.source.util.TreePath
import com.sun.source.util.TreePathScanner
import dev.hookline.playground.compile.JavaText
import dev.hookline.playground.compile.javacFiles
import dev.hookline.playground.compile.javacTask
import dev.hookline.playground.protocol.Language
import java.nio.file.Path
import javax.tools.Diagnostic
import javax.tools.StandardLocation

/** Has javac work out the types in half-typed code. It takes one question at a time. */
internal class JavaAnalysis(classPath: List<Path>) : AutoCloseable {
    private val files = lazy { javacFiles().apply { setLocationFromPaths(StandardLocation.CLASS_PATH, classPath) } }

    fun candidates(question: Question): List<Candidate> {
        val others = question.others.filter { it.language == Language.JAVA }.map { JavaText(it.fileName, it.text) }
        val task = javacTask(files.value, OPTIONS, listOf(finished(question)) + others)
        task.addTaskListener(
            object : TaskListener {
                override fun started(event: TaskEvent) = question.checkWanted()
            },
        )
        val units = task.parse().toList()
        task.analyze()
        val mark = markIn(units.first()) ?: return emptyList()
        return JavaNames(task, units, mark, question).candidates()
    }

    override fun close() {
        if (files.isInitialized()) files.value.close()
    }

    /** The mark may be a call, a value or the type of a declaration. The parser says which of these fits best. */
    private fun finished(question: Question): JavaText {
        val unfinished = Unfinished(question.edited.text, Language.JAVA)
        val afterName = if (unfinished.isCalled) listOf("") else listOf("()", "", " name")
        val attempts = afterName.flatMap { name -> listOf("", ";", " {}").map { name to it } }
        var best: JavaText? = null
        var fewest = Int.MAX_VALUE
        for ((name, end) in attempts) {
            question.checkWanted()
            val attempt = JavaText(question.edited.fileName, unfinished.finished(name, end))
            val errors = syntaxErrors(attempt)
            if (errors == 0) return attempt
            if (errors < fewest) best = attempt
            fewest = minOf(fewest, errors)
        }
        return checkNotNull(best)
    }

    private fun syntaxErrors(file: JavaText): Int {
        var errors = 0
        val task: JavacTask = javacTask(files.value, OPTIONS, listOf(file)) {
            if (it.kind == Diagnostic.Kind.ERROR) errors++
        }
        task.parse()
        return errors
    }

    private fun markIn(unit: CompilationUnitTree): TreePath? {
        var found: TreePath? = null
        object : TreePathScanner<Unit?, Unit?>() {
            override fun scan(tree: Tree?, unused: Unit?): Unit? {
                val name = when (tree) {
                    is IdentifierTree -> tree.name
                    is MemberSelectTree -> tree.identifier
                    is MemberReferenceTree -> tree.name
                    else -> null
                }
                if (name?.contentEquals(MARK) == true) found = TreePath(currentPath, tree)
                return super.scan(tree, unused)
            }

            override fun visitErroneous(tree: ErroneousTree, unused: Unit?) = scan(tree.errorTrees, unused)
        }.scan(TreePath(unit), null)
        return found
    }

    private companion object {
        /** With `-parameters`, javac also reads the names that class files have. It goes on after syntax errors. */
        val OPTIONS = listOf("-parameters", "-proc:none", "--should-stop=ifError=ATTR")
    }
}
