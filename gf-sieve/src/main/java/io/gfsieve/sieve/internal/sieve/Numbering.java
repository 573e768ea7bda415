package io.gfsieve.sieve.internal.sieve;

import static java.math.BigInteger.ONE;

import io.gfsieve.internal.field.FiniteField;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * How polynomials are numbered in a bitmap. A <em>position</em> is the decimal equivalent, except over GF(2): there only
 * the quarter with f(0) = f(1) = 1 is stored, and the position is the decimal equivalent without its last two bits.
 *
 * <p>A monic factor of degree d has exactly one multiple in each aligned <em>run</em> of q^d positions. Where it lies is
 * an affine function of the run's number, written in digits to the base of the characteristic. Everything else in the
 * sieve follows from that.
 */
public final class Numbering {
    private final int order;
    private final int p;
    private final int dimension;
    private final Division division;
    private final @Nullable Wheel wheel;

    /** The field must be small. */
    public Numbering(FiniteField field) {
        this.order = field.order().intValueExact();
        this.p = field.characteristic().intValueExact();
        this.dimension = field.dimension();
        this.division = new Division(field);
        this.wheel = null;
    }

    private Numbering(Numbering other, @Nullable Wheel wheel) {
        this.order = other.order;
        this.p = other.p;
        this.dimension = other.dimension;
        this.division = other.division;
        this.wheel = wheel;
    }

    /** Over GF(2), the numbering of one plane of a wheel, where a position is a quotient by the wheel's product. */
    public Numbering onWheel(Wheel chosen) {
        return new Numbering(this, chosen);
    }

    Numbering withoutWheel() {
        return new Numbering(this, null);
    }

    @Nullable
    Wheel wheel() {
        return wheel;
    }

    /** Whether the numbering already leaves out the multiples of an irreducible. */
    boolean excludes(int factor) {
        return wheel == null ? isQuartered() && factor < 4 : wheel.isMultipleOf(factor);
    }

    public int order() {
        return order;
    }

    /** Whether only a quarter is stored. Block 1 is then struck by the numbering itself. */
    public boolean isQuartered() {
        return order == 2 && wheel == null;
    }

    /** The first position whose polynomial is not below this decimal equivalent. */
    public BigInteger position(BigInteger decimal) {
        if (!isQuartered()) {
            return decimal;
        }
        BigInteger position = decimal.shiftRight(2);
        return (decimal.intValue() & 3) > lastBits(position.bitCount()) ? position.add(ONE) : position;
    }

    public BigInteger decimal(BigInteger position) {
        return isQuartered() ? position.shiftLeft(2).add(BigInteger.valueOf(lastBits(position.bitCount()))) : position;
    }

    /** The two coefficients that give a constant term and an odd number of terms. */
    private static int lastBits(int otherTerms) {
        return ((otherTerms & 1) << 1) | 1;
    }

    int p() {
        return p;
    }

    /** How many digits a run of this block spans. */
    int runDigits(int block) {
        return block * dimension;
    }

    long power(int digits) {
        long power = 1;
        for (int i = 0; i < digits; i++) {
            power *= p;
        }
        return power;
    }

    /** The most digits that span no more than this many positions. */
    int digitsWithin(long positions) {
        int digits = 0;
        for (long rest = positions; rest >= p; rest /= p) {
            digits++;
        }
        return digits;
    }

    /** Where, in the given run, each factor has its multiple. */
    int[] offsets(int block, int[] factors, BigInteger run) {
        int[] offsets = shifts(block, factors, run);
        // In run 0 the stored multiple is the factor itself, where otherwise it would be 0.
        for (int i = 0; i < offsets.length && isQuartered(); i++) {
            offsets[i] ^= factors[i] >>> 2;
        }
        return offsets;
    }

    /** The linear part of {@link #offsets}: what each offset gains when this is added to the run, digit by digit. */
    int[] shifts(int block, int[] factors, BigInteger run) {
        if (!isQuartered()) {
            return division.shifts(run, block, factors);
        }
        // The stored multiples of g differ by multiples of g x (x + 1).
        int[] moduli = new int[factors.length];
        for (int i = 0; i < moduli.length; i++) {
            moduli[i] = (factors[i] << 2) ^ (factors[i] << 1);
        }
        int[] shifts = division.shifts(run, block + 2, moduli);
        for (int i = 0; i < shifts.length; i++) {
            shifts[i] >>>= 2;
        }
        return shifts;
    }
}
