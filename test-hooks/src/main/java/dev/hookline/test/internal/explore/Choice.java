package dev.hookline.test.internal.explore;

import java.util.List;
import java.util.function.Function;
import java.util.random.RandomGenerator;

/**
 * Something that could be done next, which may take several steps.
 *
 * @param kind equal for choices that are much the same, such as the Remove button of each row
 * @param weight how often a person would do it, where a click on a button is 1
 * @param plan draws the steps, with any values for them
 */
public record Choice<S>(long kind, double weight, Function<RandomGenerator, List<S>> plan) {}
