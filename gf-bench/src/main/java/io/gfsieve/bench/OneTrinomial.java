package io.gfsieve.bench;

import io.gfsieve.Field;
import io.gfsieve.Polynomial;

/** Times the first call of the irreducibility test in a new JVM, and prints what the peers print. */
public final class OneTrinomial {
    private OneTrinomial() {}

    public static void main(String[] args) {
        Polynomial f = Polynomial.parse(Field.of(2), "x^" + args[0] + "+x^" + args[1] + "+1");
        long start = System.nanoTime();
        boolean irreducible = f.isIrreducible();
        System.out.println((irreducible ? 1 : 0) + " 0 " + (System.nanoTime() - start));
    }
}
