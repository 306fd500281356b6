package dev.hookline.playground.server

import java.nio.file.FileVisitOption
import java.nio.file.FileVisitResult
import java.nio.file.Files
import java.nio.file.Path
import java.nio.file.attribute.FileTime
import kotlin.io.path.fileVisitor

/** What shows that a file has changed, without reading it. */
internal data class FileStamp(val modified: FileTime, val size: Long, val identity: Any?)

/** The files that [wants] accepts at or under [root], outside the folders that it [skips], up to one over [limit]. */
internal fun stampsUnder(
    root: Path,
    limit: Int = Int.MAX_VALUE,
    skips: (Path) -> Boolean,
    wants: (Path) -> Boolean,
): Map<Path, FileStamp> {
    val stamps = sortedMapOf<Path, FileStamp>()
    val visitor = fileVisitor {
        onPreVisitDirectory { folder, _ ->
            if (folder != root && skips(folder)) FileVisitResult.SKIP_SUBTREE else FileVisitResult.CONTINUE
        }
        onVisitFile { file, attributes ->
            if (attributes.isRegularFile && wants(file)) {
                stamps[file] = FileStamp(attributes.lastModifiedTime(), attributes.size(), attributes.fileKey())
            }
            if (stamps.size > limit) FileVisitResult.TERMINATE else FileVisitResult.CONTINUE
        }
        // Files come and go while an editor saves or a build runs.
        onVisitFileFailed { _, _ -> FileVisitResult.CONTINUE }
        onPostVisitDirectory { _, _ -> FileVisitResult.CONTINUE }
    }
    Files.walkFileTree(root, setOf(FileVisitOption.FOLLOW_LINKS), Int.MAX_VALUE, visitor)
    return stamps
}
