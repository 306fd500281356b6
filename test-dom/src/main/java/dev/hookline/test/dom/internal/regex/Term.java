package dev.hookline.test.dom.internal.regex;

import java.util.List;

/** A part of a pattern. Groups are numbered from 0. */
sealed interface Term {
  record OneOf(CharClass members) implements Term {}

  record Sequence(List<Term> terms) implements Term {}

  record Choice(Term first, Term second) implements Term {}

  record Group(int number, Term body) implements Term {}

  /** The body holds the groups from {@code firstGroup} up to {@code endGroup}. */
  record Repeat(Term body, int min, int max, boolean greedy, int firstGroup, int endGroup)
      implements Term {}

  record Look(Term body, boolean behind, boolean negated) implements Term {}

  /** A name may stand for several groups, of which at most one has matched. */
  record Reference(List<Integer> groups, boolean ignoresCase) implements Term {}

  /** What is left of a repeat while it is being matched, after a round that began at an offset. */
  record NextRound(Repeat repeat, int done, int began) implements Term {}

  /** The end of a group that is being matched. */
  record GroupEnd(int number, int began) implements Term {}
}
