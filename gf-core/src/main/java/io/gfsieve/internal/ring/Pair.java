package io.gfsieve.internal.ring;

/** Two successive remainders of Euclid's algorithm, or two polynomials that are put through the same steps. */
public record Pair<P>(P upper, P lower) {}
