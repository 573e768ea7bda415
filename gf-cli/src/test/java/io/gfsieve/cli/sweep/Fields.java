package io.gfsieve.cli.sweep;

import static java.math.BigInteger.ONE;

import io.gfsieve.Field;
import io.gfsieve.Notation;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;

/** The kinds of field that every law is tried on. */
final class Fields {
    /**
     * A row is a prime and then a {@link Shape} with a degree for each extension. A prime with &lt; or &gt; is the nearest
     * on that side of the number. A row with a + is for the long form alone.
     */
    private static final String TABLE = """
    2                               # bits
    3                               # lanes of two bits
    5                               # lanes of doubles
    31                              # roots by trial
    37                              # roots by a gcd
    257                             # tables by default, up to 256 elements
    <2^16                         + # a coefficient is one piece of a transform
    >2^16
    <2^25                           # lanes of doubles
    >2^25                           # lanes of longs
    <2^26                           # the sieve, and Euclid's algorithm in doubles
    >2^26
    <2^28                         + # sums with one accumulator
    >2^28                         +
    15*2^27+1                       # BabyBear, where a square root takes the most steps
    <2^31                           # half a word
    >2^31                           # a word, in Montgomery's form
    <2^32                         + # a product fits an unsigned word
    >2^32                         +
    <2^59                           # short sums need no correction
    >2^59
    <2^63                           # elements as longs
    >2^63
    2^64-2^32+1                   + # Goldilocks
    <2^64                           # a word, and lanes
    >2^64                           # two limbs
    <2^88
    >2^88                           # three limbs
    2^127-1                       +
    2^255-19

    2 first 1                       # an extension that adds nothing
    2 first 2
    2 first 8                       # the field of AES
    2 dense 8                     +
    2 sparse 20                     # tables of logarithms
    2 dense 21
    2 sparse 63                     # elements as longs
    2 dense 64
    2 sparse 128
    2 dense 130                   + # three words
    2 sparse 256                  + # the comb on elements
    2 sparse 257                  +
    3 binomial 2
    3 dense 12                      # tables of logarithms
    3 sparse 13
    3 sparse 39                     # elements as longs
    3 sparse 40
    3 dense 40                    +
    5 binomial 2
    5 sparse 5
    7 binomial 3
    7 non-monic 3
    <2^10 binomial 2              + # tables of logarithms
    >2^10 dense 2
    <2^25 binomial 2
    >2^25 sparse 2
    >2^26 non-monic 2
    15*2^27+1 binomial 4
    <2^31 binomial 2                # elements as longs
    >2^31 dense 2
    >2^32 sparse 2
    <2^63 dense 1
    2^64-2^32+1 binomial 2
    >2^64 dense 2
    2^127-1 binomial 2

    2 first 4 first 2               # towers
    2 first 2 binomial 3
    2 first 2 first 2 first 2
    2 first 8 dense 3               # past the tables, on a field that has them
    2 sparse 21 dense 2             # on a field that has none
    2 first 16 dense 2 sparse 2     # past longs
    3 binomial 2 binomial 2 binomial 2
    5 binomial 2 non-monic 3
    <2^31 binomial 2 binomial 2
    >2^10 binomial 2 dense 2 sparse 2 +
    >2^64 binomial 2 dense 2      +
    """;

    /** The long form extends each odd prime of the table in these ways, if the orders are quick to factor. */
    private static final List<String> EXTENSIONS = List.of(" binomial 2", " sparse 2", " dense 2");

    private static final int EXTENDED_BITS = 128;
    private static final List<Row> ALL = names().map(Fields::row).toList();

    private Fields() {}

    static List<Row> all() {
        return ALL;
    }

    private static Stream<String> names() {
        return TABLE.lines()
                .map(line -> line.replaceAll("#.*", "").strip())
                .filter(line -> !line.isEmpty() && (Sweep.LONG || !line.endsWith(" +")))
                .map(line -> line.replaceAll(" +\\+$", ""))
                .flatMap(name -> Stream.concat(Stream.of(name), extensions(name)))
                .distinct();
    }

    private static Stream<String> extensions(String name) {
        return Sweep.LONG
                        && !name.contains(" ")
                        && !name.equals("2")
                        && prime(name).bitLength() <= EXTENDED_BITS
                ? EXTENSIONS.stream().map(name::concat)
                : Stream.empty();
    }

    private static Row row(String name) {
        String[] words = name.split(" ");
        Field field = Field.of(prime(words[0]));
        for (int i = 1; i < words.length; i += 2) {
            field = Field.of(Shape.named(words[i])
                    .modulus(field, Integer.parseInt(words[i + 1]))
                    .orElseThrow(() -> new AssertionError("no such modulus: " + name)));
        }
        return new Row(name, field);
    }

    private static BigInteger prime(String word) {
        BigInteger step = word.startsWith("<") ? ONE.negate() : ONE;
        return Stream.iterate(Notation.parseInteger(word.replaceAll("[<>]", "")), step::add)
                .filter(n -> n.isProbablePrime(64))
                .findFirst()
                .orElseThrow();
    }

    record Row(String name, Field field) {}
}
