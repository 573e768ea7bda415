package io.gfsieve.internal.field;

import io.gfsieve.internal.cost.Cost;

/** The prices of the loops of each kind of {@link Coefficients}. */
public class CoefficientPrices {
    private final boolean isPrime;
    private final boolean isOdd;
    private final double term;
    private final double sum;
    private final double cancel;
    private final double join;

    protected CoefficientPrices(FiniteField field, double term, double sum, double cancel, double join) {
        this.isPrime = field.dimension() == 1;
        this.isOdd = field.characteristic().testBit(0);
        this.term = term;
        this.sum = sum;
        this.cancel = cancel;
        this.join = join;
    }

    protected CoefficientPrices(CoefficientPrices other) {
        this.isPrime = other.isPrime;
        this.isOdd = other.isOdd;
        this.term = other.term;
        this.sum = other.sum;
        this.cancel = other.cancel;
        this.join = other.join;
    }

    static CoefficientPrices ofSmallPrime(FiniteField field) {
        int bits = field.order().bitLength();
        double term = Cost.SMALL_TERM.nanos();
        // A step of Euclid's algorithm takes two products, and in longs a third to reduce them.
        double cancel = bits <= DoubleEuclid.MAX_BITS ? 2 * Cost.DOUBLE_TERM.nanos() : 3 * term;
        // From 29 bits, all but the shortest sums add each product twice, to see how often they wrap.
        return new WithDoubles(field, bits < 29 ? term : 1.5 * term, cancel);
    }

    static CoefficientPrices ofWord(FiniteField field) {
        double term = Cost.WORD_TERM.nanos();
        return new CoefficientPrices(
                field,
                term,
                Cost.WORD_SUM.nanos(),
                (field.order().bitLength() < Long.SIZE ? 1.5 : 2) * term,
                Cost.WORD_SUM.nanos() / 2);
    }

    static CoefficientPrices ofLimbs(FiniteField field, int limbs) {
        double term = Cost.WORD_TERM.nanos() * limbs * (limbs + 1) / 2;
        double sum = Cost.LIMB_PAIR.nanos() * (limbs + 2) * (limbs + 2);
        return new CoefficientPrices(field, term, sum, 2 * sum / 3, sum / 2);
    }

    /** In odd characteristic an addition takes look-ups too, and each plane of a product needs reducing. */
    protected static CoefficientPrices ofTables(FiniteField field) {
        boolean isOdd = field.characteristic().testBit(0);
        double lookUp = Cost.TABLE_TERM.nanos();
        double term = isOdd ? 3 * lookUp : lookUp;
        double join = (2 * field.dimension() - 1) * (isOdd ? Cost.SMALL_SUM.nanos() : 2 * lookUp);
        return new CoefficientPrices(field, term, 4 * lookUp, term + lookUp / 2, join);
    }

    /** Finishing one sum of products, which is where it is reduced. */
    public final double sum() {
        return sum;
    }

    /** Euclid's algorithm, for each pair of coefficients. */
    public final double cancel() {
        return cancel;
    }

    /** Reducing one element in {@link Coefficients#join}. */
    public final double join() {
        return join;
    }

    /** Each entry of a {@link Coefficients#matrix}. */
    public double entry() {
        return term;
    }

    /** {@link Coefficients#product}. */
    public double product(int aLength, int bLength, int from, int to, boolean square) {
        double terms = pairsBelow(to, aLength, bLength) - pairsBelow(from, aLength, bLength);
        // A square has each mixed term twice, which in characteristic 2 is not at all.
        double share = !square ? 1 : isOdd ? 0.5 : 0;
        return share * terms * term + (to - from) * sum;
    }

    /** {@link Coefficients#divide}, for a quotient of so many digits. */
    public double division(int digits, int tail, int degree) {
        return (double) digits * tail * term + (digits + tail) * sum;
    }

    /** {@link Coefficients#productModulo} on two residues. Modulo a prime, both halves of the work share their sums. */
    public final double productModulo(int degree, int tail, boolean square) {
        return isPrime
                ? degree * ((square ? 0.5 : 1) * degree + tail) * term + 2.5 * degree * sum
                : product(degree, degree, 0, 2 * degree - 1, square) + division(degree - 1, tail, degree);
    }

    /** One bit of the exponent in {@link GraeffePowers}, which makes several arrays for it. */
    public final double graeffe(int degree) {
        return isPrime ? degree * (0.75 * degree * term + 2.5 * sum) + 4 * Cost.CALL.nanos() : Double.POSITIVE_INFINITY;
    }

    /** How many pairs of exponents have a sum below the limit. */
    private static double pairsBelow(int limit, int aLength, int bLength) {
        return triangle(limit)
                - triangle(limit - aLength)
                - triangle(limit - bLength)
                + triangle(limit - aLength - bLength);
    }

    private static double triangle(int side) {
        return side <= 0 ? 0 : side * (side + 1.0) / 2;
    }

    /** A prime below 2^31, whose longer loops are {@link DoubleSums}. */
    private static final class WithDoubles extends CoefficientPrices {
        private final long p;

        WithDoubles(FiniteField field, double term, double cancel) {
            super(field, term, Cost.SMALL_SUM.nanos(), cancel, 0);
            p = field.order().longValue();
        }

        @Override
        public double entry() {
            return Cost.DOUBLE_TERM.nanos() * DoubleSums.halves(p, 64);
        }

        @Override
        public double product(int aLength, int bLength, int from, int to, boolean square) {
            int rows = Math.min(aLength, bLength);
            // A square takes half of the products, but moves its sums as often.
            int length = square ? rows - rows / 3 : Math.max(aLength, bLength);
            return DoubleSums.suitsProduct(p, rows, to - from)
                    ? inDoubles(rows, length, DoubleSums.halves(p, rows))
                    : super.product(aLength, bLength, from, to, square);
        }

        /** Each digit of a quotient is reduced before the next can start. */
        @Override
        public double division(int digits, int tail, int degree) {
            return DoubleSums.suitsDivision(p, digits, tail, degree)
                    ? inDoubles(digits, degree, DoubleSums.halves(p, Math.min(digits, degree))) + digits * sum()
                    : super.division(digits, tail, degree);
        }

        /** Adding multiples of so many rows, four to a pass. */
        private double inDoubles(int rows, int length, int halves) {
            double pass = Cost.CALL.nanos() + 4.0 * length * Cost.DOUBLE_TERM.nanos();
            return rows / 4.0 * halves * pass + (rows + length) * sum();
        }
    }
}
