package io.gfsieve.sieve.testing;

import io.gfsieve.Field;
import io.gfsieve.Notation;
import io.gfsieve.sieve.Irreducibles;
import io.gfsieve.sieve.Method;
import java.math.BigInteger;
import java.util.List;

/** Reads the queries of plans.txt, for the test that pins their plans and for the benchmark that measures them. */
public final class PlanQueries {
    private PlanQueries() {}

    /** The first word, count or list, is left to the caller. */
    public static Irreducibles parse(String text) {
        String[] parts = text.split(" ", -1);
        Field field = Field.of(Notation.parseInteger(parts[1]));
        int degree = Integer.parseInt(parts[2]);
        Irreducibles query = Irreducibles.over(field).degree(degree).threads(2);
        BigInteger from = field.order().pow(degree);
        for (String setting : List.of(parts).subList(3, parts.length)) {
            String[] pair = (setting + "=0").split("=", -1);
            BigInteger value = Notation.parseInteger(pair[1]);
            from = pair[0].equals("start") ? from.add(value) : from;
            query = switch (pair[0]) {
                case "start" -> query.from(from);
                case "window" -> query.to(from.add(value).subtract(BigInteger.ONE));
                case "limit" -> query.limit(value.longValueExact());
                case "terms" -> query.terms(value.intValueExact());
                case "blocks" -> query.blocks(value.intValueExact());
                case "threads" -> query.threads(value.intValueExact());
                case "sieve" -> query.method(Method.SIEVE);
                case "primitive" -> query.primitive();
                case "normal" -> query.normal();
                case "reducible" -> query.reducible();
                default -> throw new IllegalArgumentException("unknown setting " + setting);
            };
        }
        return query;
    }
}
