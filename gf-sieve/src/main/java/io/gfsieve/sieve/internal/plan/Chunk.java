package io.gfsieve.sieve.internal.plan;

import io.gfsieve.sieve.internal.engine.Found;
import io.gfsieve.sieve.internal.query.Span;
import java.math.BigInteger;
import java.util.function.Supplier;

/**
 * A thread's unit of work.
 *
 * @param length how many candidates its work looks at, in its engine's ranks
 * @param examined how many of the span's candidates are settled once this chunk is, skipped ones included
 * @param last whether it ends the span
 * @param endsPlan whether the span goes on, but the next chunk needs a new plan
 */
public record Chunk(Span span, Supplier<Found> work, int length, BigInteger examined, boolean last, boolean endsPlan) {}
