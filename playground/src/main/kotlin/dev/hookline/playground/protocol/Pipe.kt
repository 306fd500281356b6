package dev.hookline.playground.protocol

import java.io.ByteArrayOutputStream
import java.io.IOException
import java.io.InputStream
import java.io.OutputStream

/** The size of one message between the server and a worker. */
internal const val MAX_PIPE_MESSAGE_BYTES = 32 * 1024 * 1024

/** Writes encoded messages, one a line, from any thread. Blocks while the other side is not reading. */
internal class PipeWriter(private val stream: OutputStream) {
    /** @throws IOException if the other side has gone */
    @Synchronized
    fun write(message: String) {
        stream.write((message + '\n').toByteArray())
        stream.flush()
    }
}

/** Reads what a [PipeWriter] wrote. */
internal class PipeReader(stream: InputStream, private val maxBytes: Int = MAX_PIPE_MESSAGE_BYTES) {
    private val stream = stream.buffered()

    /**
     * Waits for the next message. Null once the other side has gone, even in the middle of a message.
     *
     * @throws MessageTooBigException before more than the limit is held in memory
     */
    fun read(): String? {
        val line = ByteArrayOutputStream()
        while (true) {
            when (val byte = stream.read()) {
                -1 -> return null
                '\n'.code -> return line.toString(Charsets.UTF_8)
                else -> if (line.size() < maxBytes) line.write(byte) else throw MessageTooBigException(maxBytes)
            }
        }
    }
}

internal class MessageTooBigException(val maxBytes: Int) : IOException("A message is over $maxBytes bytes.")
