package dev.hookline.test.dom.internal.regex;

import dev.hookline.test.dom.internal.regex.JsPattern.TooManySteps;
import dev.hookline.test.dom.internal.regex.Term.Choice;
import dev.hookline.test.dom.internal.regex.Term.Group;
import dev.hookline.test.dom.internal.regex.Term.GroupEnd;
import dev.hookline.test.dom.internal.regex.Term.Look;
import dev.hookline.test.dom.internal.regex.Term.NextRound;
import dev.hookline.test.dom.internal.regex.Term.OneOf;
import dev.hookline.test.dom.internal.regex.Term.Reference;
import dev.hookline.test.dom.internal.regex.Term.Repeat;
import dev.hookline.test.dom.internal.regex.Term.Sequence;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One attempt to match, by backtracking. What is left to match and the ways not yet tried are kept
 * on the heap, so only a lookaround recurses.
 */
final class Match {
  private static final long STEPS = 20_000_000;
  private static final long STEPS_PER_CHARACTER = 100;
  private static final long OPEN_WAYS = 500_000;
  private static final long OPEN_WAYS_PER_CHARACTER = 10;

  private record Rest(Term term, @Nullable Rest next) {}

  private record Way(int at, @Nullable Rest rest, Captures captures) {}

  private final int[] text;
  private final Deque<Way> untried = new ArrayDeque<>();
  private long steps;
  private int at;
  private @Nullable Rest rest;
  private Captures captures;
  private boolean backwards;

  private Match(String text, int groups) {
    this.text = text.codePoints().toArray();
    captures = new Captures(new int[2 * groups]);
  }

  static boolean ofWhole(Term pattern, int groups, String text) {
    return new Match(text, groups).run(pattern);
  }

  /** Matches the term from here, and forgets its other ways once one has worked. */
  private boolean run(Term term) {
    int outerWays = untried.size();
    rest = new Rest(term, null);
    while (rest != null) {
      countStep();
      Term next = rest.term;
      rest = rest.next;
      if (!step(next)) {
        if (untried.size() == outerWays) {
          return false;
        }
        resume(untried.pop());
      }
    }
    while (untried.size() > outerWays) {
      untried.pop();
    }
    return true;
  }

  private void countStep() {
    if (++steps > STEPS + STEPS_PER_CHARACTER * text.length
        || untried.size() > OPEN_WAYS + OPEN_WAYS_PER_CHARACTER * text.length) {
      throw new TooManySteps("it backtracks for more than " + (steps - 1) + " steps");
    }
  }

  private boolean step(Term term) {
    if (term instanceof OneOf one) {
      return one.members().mayHaveStrings() ? takeString(one.members()) : take(one.members());
    } else if (term instanceof NextRound round) {
      // A round that was not required must make progress.
      if (round.began() == at && round.done() > round.repeat().min()) {
        return false;
      }
      repeat(round.repeat(), round.done());
    } else if (term instanceof Repeat repeat) {
      repeat(repeat, 0);
    } else if (term instanceof Sequence sequence) {
      List<Term> terms = sequence.terms();
      for (int i = 0; i < terms.size(); i++) {
        rest = new Rest(terms.get(backwards ? i : terms.size() - 1 - i), rest);
      }
    } else if (term instanceof Choice choice) {
      untried.push(new Way(at, new Rest(choice.second(), rest), captures));
      rest = new Rest(choice.first(), rest);
    } else if (term instanceof Group group) {
      rest = captures.areKept() ? new Rest(new GroupEnd(group.number(), at), rest) : rest;
      rest = new Rest(group.body(), rest);
    } else if (term instanceof GroupEnd end) {
      captures = captures.with(end.number(), Math.min(at, end.began()), Math.max(at, end.began()));
    } else if (term instanceof Look look) {
      return look(look);
    } else {
      return takeAgain((Reference) term);
    }
    return true;
  }

  private void resume(Way way) {
    at = way.at;
    rest = way.rest;
    captures = way.captures;
  }

  private void repeat(Repeat repeat, int done) {
    if (done == repeat.max()) {
      return;
    }
    Way stop = new Way(at, rest, captures);
    Way again =
        new Way(
            at,
            new Rest(repeat.body(), new Rest(new NextRound(repeat, done + 1, at), rest)),
            captures.without(repeat.firstGroup(), repeat.endGroup()));
    if (done < repeat.min()) {
      resume(again);
    } else {
      untried.push(repeat.greedy() ? stop : again);
      resume(repeat.greedy() ? again : stop);
    }
  }

  private boolean look(Look look) {
    Way here = new Way(at, rest, captures);
    boolean wasBackwards = backwards;
    backwards = look.behind();
    boolean found = run(look.body());
    backwards = wasBackwards;
    resume(found ? new Way(here.at, here.rest, captures) : here);
    return found != look.negated();
  }

  private boolean take(CharClass members) {
    if (room() == 0 || !members.chars().test(text[backwards ? at - 1 : at])) {
      return false;
    }
    at = after(1);
    return true;
  }

  /** Leaves a way for each member that is here, with the longest on top, and fails over to them. */
  private boolean takeString(CharClass members) {
    for (int length = 0; length <= Math.min(room(), Math.max(1, members.longest())); length++) {
      String piece = ahead(length);
      if (length == 1
          ? members.chars().test(piece.codePointAt(0))
          : members.strings().test(piece)) {
        untried.push(new Way(after(length), rest, captures));
      }
    }
    return false;
  }

  /** A group that has not matched counts as empty. */
  private boolean takeAgain(Reference reference) {
    for (int group : reference.groups()) {
      int length = captures.length(group);
      if (length > room()) {
        return false;
      }
      steps += length;
      String wanted = new String(text, captures.start(group), length);
      boolean same =
          reference.ignoresCase()
              ? CaseFolding.fold(wanted).equals(CaseFolding.fold(ahead(length)))
              : wanted.equals(ahead(length));
      if (!same) {
        return false;
      }
      at = after(length);
    }
    return true;
  }

  private int room() {
    return backwards ? at : text.length - at;
  }

  private int after(int length) {
    return backwards ? at - length : at + length;
  }

  private String ahead(int length) {
    return new String(text, Math.min(at, after(length)), length);
  }

  /** Where each group matched. Immutable, and empty for a pattern that cannot refer to any. */
  private static final class Captures {
    private final int[] offsets;

    Captures(int[] offsets) {
      this.offsets = offsets;
    }

    boolean areKept() {
      return offsets.length > 0;
    }

    int start(int group) {
      return offsets[2 * group];
    }

    int length(int group) {
      return offsets[2 * group + 1] - start(group);
    }

    Captures with(int group, int start, int end) {
      int[] copy = offsets.clone();
      copy[2 * group] = start;
      copy[2 * group + 1] = end;
      return new Captures(copy);
    }

    Captures without(int firstGroup, int endGroup) {
      if (!areKept() || firstGroup == endGroup) {
        return this;
      }
      int[] copy = offsets.clone();
      Arrays.fill(copy, 2 * firstGroup, 2 * endGroup, 0);
      return new Captures(copy);
    }
  }
}
