package io.gfsieve.sieve;

import io.gfsieve.Batch;
import io.gfsieve.Effort;
import io.gfsieve.Field;
import io.gfsieve.Polynomial;
import io.gfsieve.UndecidedException;
import io.gfsieve.sieve.internal.access.Queries;
import io.gfsieve.sieve.internal.engine.PaperBlocks;
import io.gfsieve.sieve.internal.query.Draft;
import io.gfsieve.sieve.internal.query.Query;
import io.gfsieve.sieve.internal.query.Shard;
import io.gfsieve.sieve.internal.query.Terms;
import io.gfsieve.sieve.internal.run.Execution;
import io.gfsieve.sieve.internal.run.Searches;
import io.gfsieve.sieve.internal.run.Streams;
import io.gfsieve.spi.Listing;
import java.math.BigInteger;
import java.security.SecureRandom;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * A query for the irreducible polynomials over a field, in the order of their decimal equivalents. It is immutable: each
 * setting returns a new query, and nothing is computed until a result is asked for.
 *
 * <pre>{@code
 * for (Polynomial f : Irreducibles.over(7).degree(7).limit(10)) {
 *     System.out.println(f);
 * }
 * }</pre>
 *
 * <p>Results and callbacks arrive on the calling thread, and no other thread outlives the call. Interrupting the caller
 * ends a run with a {@link CancellationException}. A run that covers a whole degree compares its total with the formula,
 * and one that covers a long window with a count by the top coefficients. It throws {@link IllegalStateException} if they differ.
 */
public final class Irreducibles implements Iterable<Polynomial> {
    static {
        Queries.register(new Function<>() {
            @Override
            public Query apply(Irreducibles irreducibles) {
                return irreducibles.query();
            }
        });
    }

    /** Never changed once it is here. */
    private final Draft settings;

    private Irreducibles(Draft settings) {
        this.settings = settings;
    }

    /** The monic irreducible polynomials over a field. Give it a {@link #degree} next. */
    public static Irreducibles over(Field field) {
        return new Irreducibles(new Draft(Objects.requireNonNull(field)));
    }

    /** The same over the {@linkplain Field#of(long) field of this order}. */
    public static Irreducibles over(long order) {
        return over(Field.of(order));
    }

    /** Those of one degree. */
    public Irreducibles degree(int degree) {
        return degrees(degree, degree);
    }

    /** Those of a range of degrees, both ends included. */
    public Irreducibles degrees(int min, int max) {
        if (min < 1 || max < 1 || max > Polynomial.MAX_DEGREE) {
            throw new IllegalArgumentException("degree " + (min < 1 ? min : max)
                    + " is out of range: a degree is from 1 to " + Polynomial.MAX_DEGREE);
        }
        if (min > max) {
            throw new IllegalArgumentException(
                    "the degrees " + min + ".." + max + " run backwards; give the lower first");
        }
        return with(changed -> changed.degrees = Optional.of(new Draft.Degrees(min, max)));
    }

    /** Only those whose decimal equivalent is at least this. */
    public Irreducibles from(long decimal) {
        return from(BigInteger.valueOf(decimal));
    }

    /** Only those whose decimal equivalent is at least this. */
    public Irreducibles from(BigInteger decimal) {
        requireAtLeast(0, "from", decimal);
        return with(changed -> changed.from = Optional.of(decimal));
    }

    /** Only those whose decimal equivalent is at most this. */
    public Irreducibles to(long decimal) {
        return to(BigInteger.valueOf(decimal));
    }

    /** Only those whose decimal equivalent is at most this. */
    public Irreducibles to(BigInteger decimal) {
        requireAtLeast(0, "to", decimal);
        return with(changed -> changed.to = Optional.of(decimal));
    }

    /**
     * Without the first so many; a {@link #limit} then counts from there, whichever is set first. With a {@link #shard}, the
     * first so many of that shard. Over a small field, irreducible polynomials are passed over without being found, which
     * can take seconds where listing them would take hours. With any other selection, each is found.
     */
    public Irreducibles skip(long count) {
        requireAtLeast(0, "skip", BigInteger.valueOf(count));
        return with(changed -> changed.skip = count);
    }

    /** No more than the first so many. With a {@link #shard}, the first so many of that shard. */
    public Irreducibles limit(long count) {
        requireAtLeast(0, "limit", BigInteger.valueOf(count));
        return with(changed -> changed.limit = count == Long.MAX_VALUE ? OptionalLong.empty() : OptionalLong.of(count));
    }

    /** In descending order. */
    public Irreducibles reverse() {
        return with(changed -> changed.reverse = true);
    }

    /** With these leading coefficients, in place of 1 alone. */
    public Irreducibles leading(Leading leading) {
        Objects.requireNonNull(leading);
        return with(changed -> changed.leading = leading);
    }

    /** Stops after this block: what is left has no factor of this degree or less, and may still be reducible. */
    public Irreducibles blocks(int last) {
        requireAtLeast(0, "blocks", BigInteger.valueOf(last));
        return with(changed -> changed.blocks = last == Integer.MAX_VALUE ? OptionalInt.empty() : OptionalInt.of(last));
    }

    /** The polynomials that the blocks strike, in place of those that they leave. */
    public Irreducibles reducible() {
        return with(changed -> changed.reducible = true);
    }

    /** Only the primitive ones. A run throws {@link UndecidedException} if the {@link #effort} cannot factor q^n - 1. */
    public Irreducibles primitive() {
        return with(changed -> changed.primitive = true);
    }

    /** Only the normal ones: those whose roots are linearly independent, and so form a basis of the field that they define. */
    public Irreducibles normal() {
        return with(changed -> changed.normal = true);
    }

    /** Only those with this many non-zero terms. */
    public Irreducibles terms(int count) {
        requireAtLeast(1, "terms", BigInteger.valueOf(count));
        return with(changed -> changed.terms = Terms.exactly(count));
    }

    /** Only those with the fewest terms that occur in their whole degree, whatever the window. */
    public Irreducibles fewestTerms() {
        return with(changed -> changed.terms = Terms.FEWEST);
    }

    /**
     * One of {@code count} contiguous parts, numbered from 1, with equally many candidates. The parts joined in order are
     * the whole list.
     */
    public Irreducibles shard(long index, long count) {
        if (index < 1 || index > count) {
            throw new IllegalArgumentException(
                    "shard " + index + "/" + count + " does not exist: in I/N, I runs from 1 to N");
        }
        return with(changed -> changed.shard = new Shard(index, count));
    }

    /**
     * What is left of this list after one of its polynomials, to resume a run that was stopped. A shard becomes the window
     * that it stood for, a skip is over, and a limit stays as it is.
     */
    public Irreducibles after(Polynomial last) {
        return new Irreducibles(new Draft(execution().after(last)));
    }

    /** Answered by this method, in place of {@link Method#AUTO}. */
    public Irreducibles method(Method method) {
        Objects.requireNonNull(method);
        return with(changed -> changed.method = method);
    }

    /** On no more than this many threads, in place of one for each core. The results never depend on it. */
    public Irreducibles threads(int count) {
        requireAtLeast(1, "threads", BigInteger.valueOf(count));
        return with(changed -> changed.threads = OptionalInt.of(count));
    }

    /** With this effort for the factors that primitivity needs. */
    public Irreducibles effort(Effort effort) {
        return with(changed -> changed.effort = Objects.requireNonNull(effort));
    }

    /** Reporting to a listener after each unit of work: many times a second, unless one test takes longer. An exception from it ends the run. */
    public Irreducibles onProgress(Consumer<Progress> listener) {
        Objects.requireNonNull(listener);
        return with(changed -> changed.listener = (degree, examined, candidates, found) ->
                listener.accept(new Progress(degree, examined, candidates, found)));
    }

    /** What this query lists, as a format is told it. */
    public Listing listing() {
        return Listings.of(query());
    }

    /** The polynomials, computed as they are read. The stream need not be closed: other queries take its memory if they need it. */
    public Stream<Polynomial> stream() {
        return Streams.polynomials(execution());
    }

    /** The polynomials, computed as they are read, for a {@code for} loop. It may be left at any point. */
    @Override
    public Iterator<Polynomial> iterator() {
        return stream().iterator();
    }

    /** All the polynomials, in an unmodifiable list. For more than a few million, use {@link #stream()}. */
    public List<Polynomial> toList() {
        return stream().toList();
    }

    /** The decimal equivalents, computed as they are read. One of 2^63 or more raises {@link ArithmeticException}. */
    public LongStream longs() {
        return Streams.longs(execution());
    }

    /**
     * Hands over the polynomials in batches. This is the fastest way to read them: the other threads sieve ahead while
     * the action runs, and where the sieve finds decimal equivalents below 2^63, no object is made for each.
     *
     * @return how many there were
     */
    public long forEachBatch(Consumer<? super Batch> action) {
        return execution().list(action);
    }

    /** How many there are. */
    public BigInteger count() {
        return execution().count();
    }

    /** The first one; after {@link #reverse()}, the last. */
    public Optional<Polynomial> first() {
        return execution().first();
    }

    /**
     * The first of those that have the fewest terms. Unlike {@link #fewestTerms()}, it compares within the window. A
     * {@link #skip} counts in that order: by the number of terms, and then as in the list.
     */
    public Optional<Polynomial> sparsest() {
        return new Searches(execution()).sparsest();
    }

    /**
     * One that is quick to find, with few terms and small coefficients where that is quick too. It is the same on every run,
     * though a later release may choose another. Use it at a high degree, and where {@link #first()} would have to cross a
     * long stretch with nothing in it, as can happen over a large extension field.
     *
     * <p>If a few tries fail, a polynomial is built. A query that has a window, a shard or a filter is searched at random
     * instead, which at degree n takes about n tests.
     *
     * @throws IllegalArgumentException if the query has a skip
     */
    public Optional<Polynomial> any() {
        return new Searches(execution()).any();
    }

    /**
     * One of them, each equally likely. The same sequence from {@code nextLong} always gives the same polynomial, and no more
     * of it is taken than that needs; so only a {@link SecureRandom}, which has no sequence to keep, gets several threads.
     *
     * @throws IllegalArgumentException if the query has a limit or a skip
     */
    public Optional<Polynomial> random(RandomGenerator random) {
        return new Searches(execution()).random(random, random instanceof SecureRandom);
    }

    /** Such as {@code primitive polynomials of degree 8 over GF(2), limit 3}. */
    @Override
    public String toString() {
        try {
            return Listings.inWords(settings.query());
        } catch (IllegalArgumentException | IllegalStateException e) {
            return "polynomials over " + settings.field + " (" + e.getMessage() + ")";
        }
    }

    /** The settings, once they are known to agree. */
    Query query() {
        Query query = settings.query();
        if (query.method() == Method.PAPER) {
            PaperBlocks.requireRoom(query.field(), query.maxDegree());
        }
        return query;
    }

    private Execution execution() {
        return new Execution(query());
    }

    Irreducibles with(Consumer<Draft> change) {
        Draft changed = settings.copy();
        change.accept(changed);
        return new Irreducibles(changed);
    }

    private static void requireAtLeast(int least, String name, BigInteger value) {
        if (value.compareTo(BigInteger.valueOf(least)) < 0) {
            throw new IllegalArgumentException(name + " " + value + " is out of range: it must be at least " + least);
        }
    }
}
