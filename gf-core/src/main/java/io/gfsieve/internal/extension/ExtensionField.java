package io.gfsieve.internal.extension;

import static java.math.BigInteger.ONE;

import io.gfsieve.internal.field.Coefficients;
import io.gfsieve.internal.field.FiniteField;
import io.gfsieve.internal.field.Root;
import io.gfsieve.internal.field.TableField;
import io.gfsieve.internal.ring.Modulus;
import io.gfsieve.internal.ring.Poly;
import io.gfsieve.internal.ring.Ring;
import io.gfsieve.internal.ring.binary.BinaryCoefficients;
import io.gfsieve.internal.ring.binary.BinaryTableCoefficients;
import io.gfsieve.internal.ring.dense.DenseRing;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * The polynomials over a smaller field modulo an irreducible one, each named by its decimal equivalent. Single operations
 * use the tables if something else has had them built; polynomials over this field use its {@link #coefficients}.
 */
public final class ExtensionField<P> extends FiniteField {
    /** The tables of a field of this order take about 25 MB. */
    private static final BigInteger MAX_TABLE_ORDER = ONE.shiftLeft(20);

    private final Ring<P> ring;
    private final P f;
    private final Root root;
    private final Modulus<P> modulus;
    private volatile @Nullable TableField tables;
    private volatile @Nullable Coefficients coefficients;

    public ExtensionField(Poly<P> f) {
        this(f, Root.PLAIN);
    }

    public ExtensionField(Poly<P> f, Root root) {
        super(
                f.ring().field(),
                f.ring().field().characteristic(),
                f.ring().field().dimension() * f.degree());
        this.ring = f.ring();
        this.f = f.raw();
        this.root = root;
        this.modulus = ring.modulo(f.raw());
    }

    @Override
    public BigInteger modulus() {
        return ring.decimal(f);
    }

    @Override
    public Root root() {
        return root;
    }

    @Override
    public boolean isSmall() {
        return order().compareTo(MAX_TABLE_ORDER) <= 0;
    }

    @Override
    public synchronized TableField small() {
        TableField known = tables;
        if (known == null) {
            known = TableField.of(this);
            tables = known;
        }
        return known;
    }

    @Override
    public Coefficients coefficients() {
        Coefficients known = coefficients;
        if (known == null) {
            known = newCoefficients();
            coefficients = known;
        }
        return known;
    }

    private Coefficients newCoefficients() {
        if (isSmall()) {
            return ring.field().isBinary() && dimension() > 1
                    ? new BinaryTableCoefficients(this, small())
                    : small().coefficients(this);
        }
        Ring<long[]> words = Rings.over(ring.field());
        long[] own = words.ofCoefficients(ring.coefficients(f));
        return words instanceof DenseRing dense
                ? new ExtensionCoefficients(this, dense, own)
                : new BinaryCoefficients(this, own);
    }

    @Override
    public BigInteger add(BigInteger a, BigInteger b) {
        TableField known = tables;
        if (known != null) {
            return BigInteger.valueOf(known.add(a.intValue(), b.intValue()));
        }
        return addsByXor() ? a.xor(b) : ring.decimal(ring.add(ring.of(a), ring.of(b)));
    }

    @Override
    public BigInteger subtract(BigInteger a, BigInteger b) {
        TableField known = tables;
        if (known != null) {
            return BigInteger.valueOf(known.add(a.intValue(), known.negate(b.intValue())));
        }
        return addsByXor() ? a.xor(b) : ring.decimal(ring.subtract(ring.of(a), ring.of(b)));
    }

    @Override
    public BigInteger multiply(BigInteger a, BigInteger b) {
        TableField known = tables;
        return known != null
                ? BigInteger.valueOf(known.multiply(a.intValue(), b.intValue()))
                : ring.decimal(modulus.multiply(ring.of(a), ring.of(b)));
    }

    @Override
    public BigInteger inverse(BigInteger a) {
        TableField known = tables;
        return known != null
                ? BigInteger.valueOf(known.inverse(a.intValue()))
                : ring.decimal(ring.inverse(ring.of(a), f));
    }

    @Override
    public boolean isSquare(BigInteger a) {
        TableField known = tables;
        return known != null ? known.isSquare(a.intValue()) : ring.jacobiSymbol(ring.of(a), f) == 1;
    }

    @Override
    public BigInteger pow(BigInteger a, BigInteger exponent) {
        TableField known = tables;
        return known != null
                ? BigInteger.valueOf(known.pow(a.intValue(), exponent))
                : ring.decimal(modulus.pow(ring.of(a), exponent));
    }

    /** In characteristic 2, adding decimal equivalents digit by digit is their exclusive or. */
    private boolean addsByXor() {
        return !characteristic().testBit(0);
    }
}
