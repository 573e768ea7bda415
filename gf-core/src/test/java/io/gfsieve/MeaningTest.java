package io.gfsieve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.gfsieve.internal.access.PolynomialReader;
import io.gfsieve.internal.text.grammar.Doubt;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A text means what its algebra system means by it, and has every doubt that it deserves. */
class MeaningTest {
    private static final Field GF2 = Field.of(2);

    /** A field by its order, or as its characteristic and its modulus, such as 2:0x11b. */
    private static Field field(String name) {
        String[] parts = name.split(":");
        Field named = Field.of(Notation.parseInteger(parts[0]));
        return parts.length == 1 ? named : Field.of(Polynomial.parse(named, parts[1]));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Pol([1,1,4])",
                "Mod(1,3)*x^2 + x + 4",
                "lift(x^2 + x + 4)",
                "x^2 + x + 4*Z(3)^0",
                "UnivariatePolynomial(GF(9), [4,1,1])",
                "$.1^2 + $.1 + 4",
                "x^2 + x*F.1^8 + 4",
                "P![4,1,1]",
                "Polynomial(GF(9), [4,1,1])",
                "x^2 + z2^8*x + 4",
                "GF(9)['x'](x^2 + x + 4)",
                "R([4,1,1])",
                "Poly(x**2 + x + 4, x, domain='ZZ')",
                "Poly([1,1,4], x)",
                "Pol([1,-5,100])"
            })
    void mostSystemsReduceAnInteger(String text) {
        assertRead("9", text, "x^2 + x + 1", "");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Poly(x^2 + x + 4, GF(3^2))",
                "Poly(x^2 + (α^8)x + 4, GF(3^2))",
                "galois.Poly([1,1,4], field=GF(9))",
                "Poly([1,1,4])",
                "Poly([4,1,1], order='asc')",
                "Poly.Str('x^2 + x + 4')",
                "x^2 + x + 4 in GF(9)[x]",
                "GF(9)[x]/(x^2 + x + 4)"
            })
    void galoisAndPlainTextNumberTheElements(String text) {
        assertRead("9", text, "x^2 + x + 4", "");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            7 | Pol([1,9]) | x + 2 |
            4:x^2+x+2 | Pol([1,7]) | x + 1 |
            256 | Pol([1,1,0x21]) | x^2 + x + 1 | REDUCED_HEX
            9 | x_1 + 4 | x + 4 | NUMBERED_ELEMENT
            9 | [1,-4] | x + 8 | NUMBERED_ELEMENT
            9 | y^2 + x*y + 4 | x^2 + 3x + 4 | VARIABLE NUMBERED_ELEMENT
            16 | Y² + Y + X⁻¹ | x^2 + x + 9 | VARIABLE
            49 | y^2 - 2 - i | x^2 + 47 | IMAGINARY_UNIT
            49 | -2 - I + y^2 | x^2 + 47 | IMAGINARY_UNIT
            25 | Pol([1, i]) | x + 5 | IMAGINARY_UNIT
            49 | [1, i] | x + 7 | IMAGINARY_UNIT
            7:i^2+1 | y^2 - 2 - i | x^2 + 47 |
            5:x^2+2 | y + Mod(i, i^2 + 2) | x + 5 |
            49 | i^2 + a*i + 1 | x^2 + 7x + 1 |
            4 | y + i | x + 2 |
            2:0x11b | Poly(x^2 + x + α^125, GF(2^8)) | x^2 + x + 32 |
            2:0x11b | Poly(x + α, GF(2^8, primitive_element=5)) | x + 5 |
            2:0x11b | Poly(x + α^2, GF(2^8, primitive_element='x^2 + 1')) | x + 17 |
            2:0x11b | Poly(x^2 + (z + 1)x + (z), GF(2^8)) | x^2 + 3x + 2 |
            7 | Poly(x^2 + (α^2)x + α, GF(7)) | x^2 + 2x + 3 |
            2 | Poly(α^2 + α + 1, GF(2)) | x^2 + x + 1 |
            2:0x11b | x^2 + x + α^125 | x^2 + x + 212 | PRIMITIVE_ALPHA
            2:0x11b | x^2 + x + α^7 + α | x^2 + x + 130 | PRIMITIVE_ALPHA
            16 | x^2 + x + α | x^2 + x + 2 |
            16 | Poly(x^2 + x + 8) | x^2 + x + 8 | NUMBERED_ELEMENT
            7 | Poly(x^2 + x + 8) | x^2 + x + 1 |
            16 | [1, -2, 1] | x^2 + 2x + 1 | NUMBERED_ELEMENT
            2:0x11b | x + z8 | x + 2 | CONWAY_ROOT
            4:x^2+x+2 | x + z4 | x + 4 | CONWAY_ROOT
            2 | 4'b1100 | x^3 + x^2 | IMPLIED_BIT
            2 | 8'h13 | x^4 + x + 1 | IMPLIED_BIT
            2 | b"01011" | x^3 + x + 1 | IMPLIED_BIT
            16 | 8'h12 | x + 2 |
            2 | 0x11b, 0x11d | x^285 + x^283 + 1 | HEX_TAPS NO_ZERO_EXPONENT
            2 | 0x3, 0x0 | x^3 + 1 |
            2 | 0101 | 101 | BINARY_DIGITS LEADING_ZERO
            7 | 3,0,1 | 3x^2 + 1 | LAST_IS_ONE
            7 | 3,0,2 | 3x^2 + 2 | IMPLIED_ONE
            16 | α + z + z^2 | x^2 + x + 2 |
            16 | α^3 + α^5 x + x^2 | x^2 + 6x + 8 |
            4 | α^3 + α + t | x^3 + x + 2 | VARIABLE
            9 | K.1^2 + K.1 + t | x^2 + x + 3 | VARIABLE
            16 | F.1 + y + y^2 | x^2 + x + 2 |
            16 | \\omega + u + u^2 | x^2 + x + 2 |
            16 | α^2 + a*α + 1 | x^2 + 2x + 1 | VARIABLE
            16 | a + y + y^2 | x + 6 | VARIABLE
            16 | a^3 + y | x^3 + 2 | VARIABLE
            16 | w + w*z + z^2 | 3x + 4 | VARIABLE
            16 | u + v + v^2 | x + 6 | VARIABLE
            16 | w^2 - v | x^2 + 2 |
            16 | y + w^3 | x + 8 |
            16 | P.1^2 + z*P.1 + 1 | x^2 + 2x + 1 |
            16 | x^2 + x + C | x^2 + x + 2 | HEX_LETTER
            16 | x^2 + A*x + A^3 | x^2 + 2x + 8 |
            9 | x + C | x + 3 |
            2 | {0b} | 11 |
            2 | {1b} | 27 |
            256 | {57} | 57 | HEX_DIGITS
            101 | {57} | 57 |
            2 | <i>x</i><sup>8</sup>&nbsp;+&nbsp;1 | x^8 + 1 |
            2 | p(x) &= x^{8} + 1 \\\\ | x^8 + 1 |
            2 | x^2 + 1 \\\\ x^3 + x | x^3 + x^2 + x | LINE_BREAK
            7 | x^2 + 9 \\pmod{7} | x^2 + 2 |
            7 | [1, 0] | x |
            """)
    void hasItsMeaningAndAllItsDoubts(String field, String text, String meaning, String doubts) {
        assertRead(field, text, meaning, doubts == null ? "" : doubts);
    }

    private static void assertRead(String name, String text, String meaning, String doubts) {
        Field field = field(name);
        PolynomialReader.Result read = new PolynomialReader(field, null).read(text);
        assertEquals(Polynomial.parse(field, meaning), read.polynomial());
        assertEquals(
                doubts, String.join(" ", read.doubts().stream().map(Doubt::name).toList()));
        String told = Reading.of(field, text).doubt().orElse("");
        read.doubts().forEach(doubt -> assertTrue(told.contains(doubt.reason()), told));
    }

    @Test
    void aBackslashJoinsLinesAnywhere() {
        assertRead("2", "x_1^1\\\n2+x_1^6+x_1\\\r\n^4+x_1+Z(\\\n2)^0", "4179", "");
        assertRead("2", "41\\\n79", "4179", "");
    }

    @Test
    void aLineMayEndAtASignButNotBetweenFactors() {
        assertRead("7", "x^3 +\n    2*x\r\n - 1", "x^3 + 2x + 6", "");
        assertRead("2", "x^2 + 1\nx^3 + x", "x^3 + x^2 + x", "LINE_BREAK");
    }

    @Test
    void everyDashIsAMinus() {
        IntStream dashes = IntStream.rangeClosed(0, Character.MAX_CODE_POINT)
                .filter(c -> Character.getType(c) == Character.DASH_PUNCTUATION);
        IntStream.concat(dashes, IntStream.of(0x2212, 0xfe63, 0xff0d, 0x2e5d))
                .forEach(c -> assertRead("7", "x " + Character.toString(c) + " 1", "x + 6", ""));
    }

    @Test
    void aNotationSettlesOnlyItsOwnDoubts() {
        PolynomialReader reader = new PolynomialReader(Field.of(9), null);
        assertEquals(
                List.of(Doubt.IMAGINARY_UNIT),
                reader.read("x^2 + i*x + 4", Notation.POLY, 0).doubts());
        assertEquals(
                List.of(Doubt.NUMBERED_ELEMENT),
                reader.read("x + 4", Notation.ALGEBRAIC, 0).doubts());
        assertThrows(IllegalArgumentException.class, () -> Notation.ASCENDING.parse(Field.of(256), "[-54,1]"));
    }

    @Test
    void parseRefusesOnlyAGuess() {
        assertEquals(Polynomial.of(Field.of(7), 1036), Polynomial.parse(Field.of(7), "[3, 0, 1, 0]"));
        assertEquals(Polynomial.of(GF2, 12), Polynomial.parse(GF2, "4'b1100"));
        assertEquals(Polynomial.of(Field.of(25), 30), Polynomial.parse(Field.of(25), "y + i"));
        assertThrows(IllegalArgumentException.class, () -> Polynomial.parse(Field.of(49), "y^2 - 2 - i"));
    }

    @Test
    void anAssemblersHexIsReadInEveryNotationOfBits() {
        assertEquals(Polynomial.of(Field.of(17), 19), Notation.HEX.parse(Field.of(17), "13h"));
        assertEquals(Polynomial.of(GF2, 39), Notation.KOOPMAN.parse(GF2, "13h"));
        assertEquals(Polynomial.of(GF2, 275), Notation.NORMAL.parse(GF2, "13h", 8));
    }
}
