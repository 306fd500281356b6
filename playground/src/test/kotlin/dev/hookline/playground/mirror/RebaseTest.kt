package dev.hookline.playground.mirror

import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test
import org.junit.jupiter.params.ParameterizedTest
import org.junit.jupiter.params.provider.CsvSource
import kotlin.random.Random

class RebaseTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(
        "an edit of the current value is taken whole, ab,    abc|,    ab,    abc",
        "typing goes on after the field was cleared,  milk,  milke|,  '',    e",
        "typing goes on after a rewrite,              ab,    abc|,    AB,    ABc",
        "typing in the middle stays in the middle,    XaY,   Xab|Y,   XAY,   XAbY",
        "a refused character stays out,               a1,    a1b|,    a,     ab",
        "deleting a refused character takes no other, ab1,   ab|,     ab,    ab",
        "typing goes on after an inserted separator,  123,   1234|,   123-,  123-4",
        "the caret tells equal characters apart,      aa,    a|aa,    AA,    aAA",
        "a replaced selection is replaced,            abc,   x|,      ABC,   x",
        "a report of no change changes nothing,       ab,    ab|,     AB,    AB",
        "a surrogate pair is never split,             abc,   ax|bc,   😀C,   x😀C",
    )
    fun `carries an edit over`(rule: String, was: String, typed: String, current: String, expected: String) {
        val edit = Edit.Value(1, was, typed.replace("|", ""), typed.indexOf('|'))
        assertThat(edit.rebasedOn(current)).describedAs(rule).isEqualTo(expected)
    }

    @Test
    fun `an insertion into any value loses nothing of the current one`() {
        val random = Random(2)
        fun text() = List(random.nextInt(6)) { "ab".random(random) }.joinToString("")
        repeat(5_000) {
            val (was, current) = text() to text()
            val at = random.nextInt(was.length + 1)
            val result = Edit.Value(1, was, was.replaceRange(at, at, "X"), at + 1).rebasedOn(current)
            assertThat(result).containsOnlyOnce("X")
            assertThat(result.replace("X", "")).isEqualTo(current)
        }
    }
}
