package dev.hookline.playground.server

import dev.hookline.internal.text.Unicode
import dev.hookline.playground.compile.withPlainLineBreaks
import java.nio.ByteBuffer
import java.nio.CharBuffer

/**
 * The text of the source file [name], which is UTF-8 unless a byte-order mark says otherwise.
 *
 * @throws Refusal for any other encoding, since a guess would change the user's strings
 */
internal fun decodeSource(name: String, bytes: ByteArray): String {
    val charset = Unicode.markedEncoding(bytes).orElse(Charsets.UTF_8)
    val decoded = CharBuffer.allocate(bytes.size)
    val failed = charset.newDecoder().decode(ByteBuffer.wrap(bytes), decoded, true).isError
    val text = decoded.flip().toString().withPlainLineBreaks()
    // UTF-16 without its mark passes for UTF-8 that is full of zeros.
    if (failed || '\u0000' in text) {
        val line = text.substringBefore('\u0000').count { it == '\n' } + 1
        throw Refusal("Line $line of $name is not valid $charset. Save the file as UTF-8.")
    }
    return text
}
