package dev.hookline.playground.worker

import dev.hookline.internal.engine.Scheduler
import dev.hookline.playground.protocol.Console
import dev.hookline.playground.protocol.ConsoleKind
import dev.hookline.playground.protocol.Fatal
import dev.hookline.playground.protocol.FromWorker
import java.io.ByteArrayOutputStream
import java.io.OutputStream
import java.io.PrintStream

private const val SECOND = 1_000_000_000L
private const val LONGEST_LINE_BYTES = 8_000

/** Lines in one second: those that are shown, and those that count as a flood. */
private const val MOST_SHOWN = 500
private const val FLOOD = 20_000

/** A long line counts once more for each stretch of this length. */
private const val USUAL_LENGTH = 200

/** The console: the program's output as lines, with a limit on how fast they may come. Safe from any thread. */
internal class Output(private val wall: Scheduler, private val send: (FromWorker) -> Unit) {
    private val streams = ArrayList<Lines>()
    private var secondBegan = wall.nanoTime()
    private var count = 0L

    @Volatile private var mutedThread: Thread? = null

    /** Drops what this thread prints during [work]. It is for one thread at a time. */
    fun <T> muted(work: () -> T): T {
        mutedThread = Thread.currentThread()
        try {
            return work()
        } finally {
            mutedThread = null
        }
    }

    @Synchronized
    fun stream(kind: ConsoleKind) = PrintStream(Lines(kind).also(streams::add), false, Charsets.UTF_8)

    @Synchronized
    fun line(kind: ConsoleKind, text: String) {
        if (admits(text)) send(Console(kind, text))
    }

    /** Counts [text] against the limits, and tells whether it may be sent. */
    @Synchronized
    fun admits(text: String): Boolean {
        if (wall.nanoTime() - secondBegan >= SECOND) restart()
        val before = count
        count += 1 + text.length / USUAL_LENGTH
        if (FLOOD in before until count) {
            send(Fatal("The code flooded the console, with over $FLOOD lines in a second."))
        }
        if (MOST_SHOWN in before until count) {
            send(Console(ConsoleKind.ERR, "Some output is left out: the console takes $MOST_SHOWN lines a second."))
        }
        return count <= MOST_SHOWN
    }

    /** Resets the counts, so that the old code's output does not count against the new code. */
    @Synchronized
    fun restart() {
        secondBegan = wall.nanoTime()
        count = 0
    }

    /** Sends lines that have not been ended. */
    @Synchronized
    fun flush() = streams.filter { it.bytes.size() > 0 }.forEach(Lines::endLine)

    private inner class Lines(private val kind: ConsoleKind) : OutputStream() {
        val bytes = ByteArrayOutputStream()

        override fun write(byte: Int): Unit = synchronized(this@Output) {
            if (Thread.currentThread() == mutedThread) return
            val beginsCharacter = byte and 0xC0 != 0x80
            if (byte == '\n'.code) return endLine()
            val excess = bytes.size() - LONGEST_LINE_BYTES
            if (excess >= 0 && (beginsCharacter || excess > 3)) endLine()
            bytes.write(byte)
        }

        fun endLine() {
            val text = bytes.toString(Charsets.UTF_8).removeSuffix("\r")
            bytes.reset()
            line(kind, text)
        }
    }
}
