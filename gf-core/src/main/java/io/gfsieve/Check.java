package io.gfsieve;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;

import io.gfsieve.internal.algorithm.Irreducibility;
import io.gfsieve.internal.algorithm.Normality;
import io.gfsieve.internal.algorithm.Periods;
import io.gfsieve.internal.errors.Messages;
import io.gfsieve.internal.integers.Deadline;
import io.gfsieve.internal.integers.Factored;
import io.gfsieve.internal.integers.LongIntegers;
import io.gfsieve.internal.integers.Primes;
import io.gfsieve.internal.ring.binary.BinaryWord;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Everything that can be said of one polynomial within an {@link Effort}. Nothing is guessed. Each finding is worked
 * out once and never changes, so a check is safe for many threads.
 */
public final class Check {
    /** How far the work has come. Each step needs the one before it. */
    private enum Step {
        NONE,
        IRREDUCIBILITY,
        FACTORS,
        PERIOD
    }

    private final Polynomial polynomial;
    private final Effort effort;
    private final Duration budget;
    private final boolean irreducibilityOnly;
    // A finding is written before the step that publishes it.
    private volatile Step done = Step.NONE;
    private Answer irreducible = Answer.UNKNOWN;
    private Answer primitive = Answer.UNKNOWN;
    private @Nullable List<Factor> factors;
    private @Nullable BigInteger period;
    private @Nullable String whyUnknown;
    private volatile @Nullable Answer normal;

    /** The budget is the time for each step on the polynomial itself. */
    Check(Polynomial polynomial, Effort effort, Duration budget, boolean irreducibilityOnly) {
        this.polynomial = polynomial;
        this.effort = effort;
        this.budget = budget;
        this.irreducibilityOnly = irreducibilityOnly;
    }

    /** Checks a polynomial within the {@linkplain Effort#standard() standard effort}. */
    public static Check of(Polynomial polynomial) {
        return of(polynomial, Effort.standard());
    }

    /** Checks a polynomial. Each step on the polynomial itself gets the effort's time, and at least ten seconds. */
    public static Check of(Polynomial polynomial, Effort effort) {
        return lazy(polynomial, effort).upTo(Step.PERIOD);
    }

    /** The same findings as {@link #of(Polynomial, Effort)}, each worked out when it is first asked for. */
    public static Check lazy(Polynomial polynomial, Effort effort) {
        return new Check(polynomial, effort, effort.polynomialBudget(), false);
    }

    /** A {@linkplain #lazy lazy} check of irreducibility alone. All its other findings are unknown, and cost nothing. */
    public static Check irreducibilityOnly(Polynomial polynomial, Effort effort) {
        return new Check(polynomial, effort, effort.polynomialBudget(), true);
    }

    private Check upTo(Step wanted) {
        if (done.compareTo(wanted) < 0) {
            synchronized (this) {
                while (done.compareTo(wanted) < 0) {
                    done = takeStep();
                }
            }
        }
        return this;
    }

    private Step takeStep() {
        try {
            if (done == Step.NONE && !irreducibilityOnly && fitsWord()) {
                return findAllInWord();
            }
            return Deadline.within(budget, () -> switch (done) {
                case NONE -> test();
                case IRREDUCIBILITY -> factor();
                case FACTORS, PERIOD -> findPeriod();
            });
        } catch (Deadline.Expired e) {
            whyUnknown = "the arithmetic at degree " + polynomial.degree() + " did not finish in "
                    + Messages.seconds(budget);
            return Step.PERIOD;
        }
    }

    private boolean fitsWord() {
        int bits = polynomial.field().order().equals(TWO) ? polynomial.decimal().bitLength() : 0;
        return bits > 1 && bits < Long.SIZE;
    }

    /**
     * All the steps at once, over GF(2) in one word. Tables of CRCs have such polynomials by the hundred thousand, and for
     * them the steps spend more on clocks and big integers than on the mathematics. The factors tell irreducibility.
     */
    private Step findAllInWord() {
        long f = polynomial.decimal().longValue();
        boolean hasPeriod = (f & 1) != 0;
        long[] all = BinaryWord.factors(f);
        List<Factor> distinct = new ArrayList<>(all.length);
        long multiple = 1;
        int power = 1;
        for (int i = 0, repeats = 1; i < all.length; i++, repeats++) {
            power *= repeats > power ? 2 : 1;
            if (i + 1 == all.length || all[i + 1] != all[i]) {
                distinct.add(new Factor(Polynomial.of(polynomial.field(), all[i]), repeats));
                repeats = 0;
                if (hasPeriod) {
                    // Numbers so small are factored in full, whatever the effort.
                    Factored units = effort.orders().quickly(TWO, 63 - Long.numberOfLeadingZeros(all[i]));
                    multiple = Primes.lcm(multiple, BinaryWord.period(all[i], units));
                }
            }
        }
        factors = Collections.unmodifiableList(distinct);
        irreducible = answer(all.length == 1);
        primitive = answer(hasPeriod && all.length == 1 && multiple == Long.highestOneBit(f) - 1);
        period = hasPeriod ? BigInteger.valueOf(multiple * power) : null;
        return Step.PERIOD;
    }

    private Step test() {
        irreducible = answer(Irreducibility.isIrreducible(polynomial.poly()));
        if (irreducibilityOnly) {
            whyUnknown = "only irreducibility was asked for";
            return Step.PERIOD;
        }
        if (irreducible == Answer.NO || polynomial.isMultipleOfX()) {
            primitive = Answer.NO;
        }
        return Step.IRREDUCIBILITY;
    }

    private Step factor() {
        if (polynomial.degree() >= 0) {
            factors = irreducible == Answer.YES ? List.of(new Factor(polynomial.monic(), 1)) : polynomial.factors();
        }
        return Step.FACTORS;
    }

    private Step findPeriod() {
        if (factors == null || factors.isEmpty() || polynomial.isMultipleOfX()) {
            return Step.PERIOD;
        }
        try {
            period = periodOfProduct(factors);
            if (primitive == Answer.UNKNOWN) {
                primitive = answer(period.add(ONE)
                        .equals(LongIntegers.pow(polynomial.field().order(), polynomial.degree())));
            }
        } catch (UndecidedException e) {
            whyUnknown = e.getMessage();
            if (primitive == Answer.UNKNOWN) {
                primitive = new Periods<>(polynomial.poly())
                        .isPrimitive(effort.orders())
                        .map(Check::answer)
                        .orElse(Answer.UNKNOWN);
            }
        }
        return Step.PERIOD;
    }

    /** The least common multiple of the factors' periods, times the power of p that covers their multiplicities. */
    private BigInteger periodOfProduct(List<Factor> known) {
        BigInteger multiple = ONE;
        BigInteger power = ONE;
        for (Factor factor : known) {
            BigInteger order = effort.period(factor.polynomial());
            multiple = multiple.equals(ONE) ? order : multiple.multiply(order.divide(multiple.gcd(order)));
            while (power.compareTo(BigInteger.valueOf(factor.multiplicity())) < 0) {
                power = power.multiply(polynomial.field().characteristic());
            }
        }
        return multiple.multiply(power);
    }

    private static Answer answer(boolean yes) {
        return yes ? Answer.YES : Answer.NO;
    }

    /** The polynomial that was checked. */
    public Polynomial polynomial() {
        return polynomial;
    }

    /** Whether this was made by {@link #irreducibilityOnly}. */
    public boolean isIrreducibilityOnly() {
        return irreducibilityOnly;
    }

    /** Whether it is irreducible. */
    public Answer irreducible() {
        return upTo(Step.IRREDUCIBILITY).irreducible;
    }

    /** Whether it is primitive. */
    public Answer primitive() {
        return upTo(irreducible() == Answer.YES ? Step.PERIOD : Step.IRREDUCIBILITY).primitive;
    }

    /**
     * Whether it is irreducible and its roots form a basis of the field that it defines. This is worked out on the first
     * call, with a time of its own; {@link #whyUnknown} does not speak of that time running out.
     */
    public Answer normal() {
        Answer known = normal;
        return known == null ? findNormal() : known;
    }

    private synchronized Answer findNormal() {
        Answer known = normal;
        if (known == null) {
            known = irreducibilityOnly ? Answer.UNKNOWN : irreducible();
            try {
                known = known == Answer.YES
                        ? answer(Deadline.within(budget, () -> Normality.isNormal(polynomial.poly())))
                        : known;
            } catch (Deadline.Expired e) {
                known = Answer.UNKNOWN;
            }
            normal = known;
        }
        return known;
    }

    /** Its {@linkplain Polynomial#factors() factors}; empty for zero, or if they are unknown. */
    public Optional<List<Factor>> factors() {
        return Optional.ofNullable(upTo(Step.FACTORS).factors);
    }

    /** The least e > 0 for which it divides x^e - 1; empty for a constant or a multiple of x, or if unknown. */
    public Optional<BigInteger> period() {
        return Optional.ofNullable(upTo(Step.PERIOD).period);
    }

    /** Why something is unknown; empty when everything is settled. */
    public Optional<String> whyUnknown() {
        return Optional.ofNullable(upTo(Step.PERIOD).whyUnknown);
    }

    /** Those {@linkplain Effort#withFactors supplied primes} that divide q^d - 1 for the degree d of some factor. */
    public Set<BigInteger> confirmedPrimes() {
        Set<BigInteger> confirmed = new TreeSet<>();
        for (Factor factor : factors().orElse(List.of())) {
            confirmed.addAll(effort.suppliedDivisors(
                    polynomial.field(), factor.polynomial().degree()));
        }
        return Collections.unmodifiableSet(confirmed);
    }

    /** Such as {@code x^4 + x + 1 over GF(2): irreducible, primitive, period 15}. A lazy check is worked out for it. */
    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", ", polynomial + " over " + polynomial.field() + ": ", "");
        text.add(polynomial.degree() < 1 ? "constant" : wording(irreducible(), "irreducible", "reducible", "unknown"));
        if (irreducible() == Answer.YES && !irreducibilityOnly) {
            text.add(wording(primitive(), "primitive", "not primitive", "primitivity unknown"));
        } else if (polynomial.degree() > 0) {
            factors()
                    .ifPresent(all -> text.add(
                            all.stream().map(Factor::toString).collect(Collectors.joining(" ", "factors ", ""))));
        }
        period().ifPresent(known -> text.add("period " + known));
        return text + whyUnknown().map(why -> "; " + why).orElse("");
    }

    private static String wording(Answer answer, String yes, String no, String unknown) {
        return switch (answer) {
            case YES -> yes;
            case NO -> no;
            case UNKNOWN -> unknown;
        };
    }
}
