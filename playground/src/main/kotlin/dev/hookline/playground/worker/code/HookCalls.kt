package dev.hookline.playground.worker.code

import org.jetbrains.org.objectweb.asm.Handle
import org.jetbrains.org.objectweb.asm.Type
import org.jetbrains.org.objectweb.asm.tree.AbstractInsnNode
import org.jetbrains.org.objectweb.asm.tree.InvokeDynamicInsnNode
import org.jetbrains.org.objectweb.asm.tree.MethodInsnNode

private val HOOK = Regex("""use\p{Lu}.*""")

/** Hookline's functions that keep a lambda as a component's render, and so do not call it there and then. */
private val DEFINITIONS = Regex("""(render|component)(\Wdefault)?""")

/**
 * Whether a static method with no parameters calls hooks, itself or through the user's other methods. It reads the
 * bytecode, since trying the method would run all that comes before its first hook.
 */
internal fun callsHooks(owner: Class<*>, name: String): Boolean {
    val loader = owner.classLoader as? SnippetLoader ?: return false
    val method = owner.getDeclaredMethod(name)
    val seen = HashSet<Call>()

    fun reachesHook(call: Call): Boolean = when {
        !seen.add(call) -> false
        call.className in loader.names -> callsIn(call, loader).any(::reachesHook)
        else -> HOOK.matches(call.name) && !call.className.startsWith("java.") && !call.className.startsWith("kotlin.")
    }
    return reachesHook(Call(owner.name, name, Type.getMethodDescriptor(method)))
}

private data class Call(val className: String, val name: String, val descriptor: String)

private fun callsIn(call: Call, loader: ClassLoader): List<Call> {
    val method = loader.readClass(call.className)?.methods?.find { it.name == call.name && it.desc == call.descriptor }
    return method?.instructions?.flatMap(::callsOf).orEmpty()
}

private fun callsOf(instruction: AbstractInsnNode): List<Call> = when {
    instruction is MethodInsnNode -> listOf(callOf(instruction.owner, instruction.name, instruction.desc))

    instruction is InvokeDynamicInsnNode && !definesComponent(instruction) ->
        instruction.bsmArgs.filterIsInstance<Handle>().map { callOf(it.owner, it.name, it.desc) }

    else -> emptyList()
}

private fun callOf(owner: String, name: String, descriptor: String) = Call(owner.replace('/', '.'), name, descriptor)

private fun definesComponent(lambda: InvokeDynamicInsnNode): Boolean {
    val taker = generateSequence(lambda.next) { it.next }.filterIsInstance<MethodInsnNode>().firstOrNull()
    return taker != null && taker.owner.startsWith("dev/hookline/") && DEFINITIONS.matches(taker.name)
}
