package dev.hookline.playground.server

import java.nio.file.Path
import java.nio.file.StandardCopyOption.ATOMIC_MOVE
import kotlin.io.path.createParentDirectories
import kotlin.io.path.moveTo
import kotlin.io.path.writeBytes

/** As careful editors do: into a draft, which then takes the file's place. */
internal fun Path.save(name: String, bytes: ByteArray) {
    resolve("$name~").createParentDirectories().apply { writeBytes(bytes) }.moveTo(resolve(name), ATOMIC_MOVE)
}

internal fun Path.save(name: String, text: String) = save(name, text.toByteArray())

/** An ordinary Java file with the class [name], which may have a package. */
internal fun javaFile(name: String, members: String): String {
    val heading = if ('.' in name) "package ${name.substringBeforeLast('.')}; " else ""
    return heading + "import static dev.hookline.Hooks.*; import static dev.hookline.html.Html.*; " +
        "import dev.hookline.element.*; import dev.hookline.html.*;\n" +
        "public class ${name.substringAfterLast('.')} {\n$members\n}\n"
}
