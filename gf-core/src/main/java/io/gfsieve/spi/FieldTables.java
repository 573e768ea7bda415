package io.gfsieve.spi;

import static java.math.BigInteger.ONE;

import io.gfsieve.Field;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Computes a small field's tables from the powers of a generator. */
final class FieldTables {
    private final int p;
    private final int order;
    private final int[] exp;
    private final int[] log;

    FieldTables(Field field, BigInteger generator) {
        p = field.characteristic().intValueExact();
        order = field.order().intValueExact();
        exp = new int[order - 1];
        log = new int[order];
        log[0] = -1;
        BigInteger power = ONE;
        for (int i = 0; i < exp.length; i++) {
            exp[i] = power.intValue();
            log[exp[i]] = i;
            power = field.multiply(generator, power);
        }
    }

    int[][] rows(FieldFixture.Table table) {
        int[][] rows = new int[table.hasTwoOperands() ? order : 1][];
        Arrays.setAll(rows, a -> switch (table) {
            case INVERSE -> row(b -> b == 0 ? 0 : exp[(exp.length - log[b]) % exp.length]);
            case LOG -> log.clone();
            case EXP -> exp.clone();
            case ADD -> row(b -> sum(a, b));
            case MUL -> row(b -> a == 0 || b == 0 ? 0 : exp[(log[a] + log[b]) % exp.length]);
        });
        return rows;
    }

    private int[] row(IntUnaryOperator entry) {
        return IntStream.range(0, order).map(entry).toArray();
    }

    private int sum(int a, int b) {
        return a == 0 || b == 0 ? a + b : sum(a / p, b / p) * p + (a + b) % p;
    }
}
