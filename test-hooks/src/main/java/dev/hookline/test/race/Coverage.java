package dev.hookline.test.race;

/**
 * What a search that found nothing has tried.
 *
 * @param runs how often the test ran
 * @param exhaustive whether those were all the orders that there are
 */
public record Coverage(int runs, boolean exhaustive) {}
