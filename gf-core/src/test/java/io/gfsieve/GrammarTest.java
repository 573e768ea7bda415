package io.gfsieve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.gfsieve.internal.access.PolynomialReader;
import io.gfsieve.internal.text.grammar.Doubt;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The spellings that people bring, and the slips among them. */
class GrammarTest {
    private static final Field GF2 = Field.of(2);
    private static final Field GF16 = Field.of(16);

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            2 | Poly(x^7 + x^3 + 1, GF(2)) | 137
            2 | Poly(x**7 + x**3 + 1, x, modulus=2) | 137
            2 | Poly(x**7 + x**3 + 1, x, domain='GF(2)') | 137
            2 | Poly(x**7 + x**3 + 1, x, domain='ZZ') | 137
            7 | Poly(x**2 - 2*x + 10, x, modulus=7, symmetric=True) | 87
            2 | galois.Poly([1, 0, 1, 1], field=galois.GF(2)) | 11
            2 | galois.Poly([1, 0, 1, 1], order="asc") | 13
            2 | galois.Poly.Degrees([8, 4, 3, 1, 0]) | 283
            2 | Poly.Int(283) | 283
            2 | Poly.Str("x^2 + x + 1") | 7
            16 | Poly(x^2 + 3x + 9, GF(2^4)) | 313
            16 | Poly(x^2 + (α + 1)x + α^3, GF(2^4, irreducible_poly='x^4 + x + 1')) | 312
            2 | Mod(1, 2)*u^7 + Mod(1, 2)*u + Mod(1, 2) | 131
            2 | Mod(1, 2)*(x^7 + x + 1) | 131
            2 | lift(Mod(x^7 + 3*x + 1, 2)) | 131
            2 | Mod(1, 2)*Pol([1, 0, 1, 1], 'y) | 11
            2 | Polrev([1, 0, 1, 1]) | 13
            9 | x^2 + Mod(y, y^2 + 2*y + 2)*x + Mod(5, 3) | 110
            16 | x^2 + Mod(Mod(1, 2)*t, Mod(1, 2)*t^4 + Mod(1, 2)*t + Mod(1, 2))*x + 1 | 289
            2 | x_1^7+x_1+Z(2)^0 | 131
            5 | x_1^2+Z(5)^3*x_1-Z(5)^0 | 44
            7 | x+Z(7) | 10
            16 | x^2+Z(2^4)^3*x+Z(2^2) | 390
            3 | UnivariatePolynomial(GF(3), [Z(3), 0*Z(3), Z(3)^0]) | 11
            65537 | x+ZmodpZObj( 3, 65537 ) | 65540
            2 | $.1^7 + $.1^4 + 1 | 145
            16 | $.1^2 + F.1^3*$.1 + 1 | 385
            2 | P![1, 0, 1, 1] | 13
            2 | f := P ! (x^3 + x + 1); | 11
            2 | Polynomial(GF(2), [1, 0, 1, 1]) | 13
            2 | PolynomialRing(GF(2))![1, 0, 1, 1] | 13
            2 | GF(2)['x'](x^7 + x + 1) | 131
            2 | PolynomialRing(GF(2), 'y')([1, 0, 1, 1]) | 13
            16 | R(x^2 + x + 1) | 273
            2 | (x+1)(x^7+x+1) | 389
            2 | (x^2 + x + 1)^2 | 21
            2 | X(X + 1) + 1 | 7
            7 | 3 (x + 1) (x) | 168
            2 | x^(2^3) + x^{2*2} + x^0x3 + x + 1 | 283
            2 | X7+X6+1 | 193
            2 | 1 + D + D3 | 11
            2 | x1^7 + x1 + 1 | 131
            2 | 0x83u | 131
            2 | 0x83UL | 131
            2 | 131u | 131
            2 | 0b1000'0011 | 131
            2 | 0x83_u8 | 131
            2 | 8'h83 | 131
            2 | 'h83 | 131
            2 | 8'b1000_0011 | 131
            2 | 8'sd131 | 131
            2 | POLY = 0x83u; | 131
            2 | x^7 + x + 1 (0x83) | 131
            2 | x^7 + x + 1 (0x03) | 131
            2 | 0x83 (x^7 + x + 1) | 131
            2 | x^7 + x + 1 = 131 | 131
            2 | 131 = x^7 + x + 1 | 131
            2 | x^7 + x + 1 = 0 | 131
            2 | (x + 1)^2 = x^2 + 1 = 3^2 | 5
            2 | x^7 + x + 1 over GF(2) | 131
            2 | x^7 + 3x + 1 (mod 2) | 131
            2 | x^7 + x + 1 in GF(2)[x]. | 131
            2 | `x^7 + x + 1` | 131
            2 | `0x83` | 131
            2 | **0x83** | 131
            2 | $x^7 + x + 1$. | 131
            2 | x^7 + x + 1; | 131
            2 | 131; | 131
            2 | x^7 + x + 1\\, | 131
            2 | \\[ g_{1}(x) = \\left(x + 1\\right)^{2} \\] | 5
            2 | x^7 ⊕ x ⊕ 1 | 131
            16 | x^2 + a*x + 1 | 289
            16 | x^2 + ax + 1 | 289
            16 | x^2 + \\alpha x + 1 | 289
            16 | x^2 + x + z4^3 | 280
            16 | z4 + x + x^2 | 274
            16 | y^3 + (w + 1)*y + w | 4146
            16 | (x + a)(x + a^2) | 360
            16 | x^2 + a*x + x + a + 1 | 307
            16 | x + a^-1 | 25
            16 | x + a^15 | 17
            16 | x2 + a3x + a | 386
            16 | f(y) = y^2 + y*x + 1 | 289
            16 | a^3 + 1 | 4097
            256 | x^2+x+0x20 | 65824
            256 | x^2+x+0x20u | 65824
            256 | x^2 + x + 2^5 | 65824
            256 | x^2 + 8'h01*x + 0b10_0000 | 65824
            256 | {0b}x + {10} | 2832
            7 | 0x^3 + x^2 + 0x5*x + 0b11 | 87
            7 | 2u + 1 | 15
            1009 | x + 1e3 | 2009
            1009 | x + 2^10 - 2^5 + 1 | 2002
            2 | 2^3 * 7 | 56
            2 | 5*3 | 15
            2 | x<sup>4</sup>+x+1 | 19
            2 | 13h | 19
            2 | 0B7H | 183
            2 | x"11B" | 283
            2 | 9X"1_1b" | 283
            2 | b"1011" | 11
            2 | 16#11B# | 283
            2 | 2#1011# | 11
            7 | GF(7)[u] / (u^2 + 1) | 50
            7 | \\mathbb{F}_7[u]/⟨u^2 + 1⟩ | 50
            7 | m = [1, 0, 1] | 50
            7 | ascending = [3, 0, 1] | 52
            2 | taps := [3, 1]; | 11
            16 | y² + y + a⁻¹ | 281
            2 | UnivariatePolynomial(GF(2), [1,1,1], 1) | 7
            131072 | x + Z(2,17) | 131074
            9 | Poly.Degrees([3,1,0], [1,2,2], field=GF(9)) | 749
            9 | Poly.Degrees([3,1,0], coeffs=[1,2,4], field=GF(9)) | 751
            7 | [Mod(1, 7), Mod(0, 7), Mod(3, 7)] | 52
            9 | [1, a + 2, 2*a] | 132
            256 | [1, 0, -1] | 65537
            """)
    void readsWithoutDoubt(long order, String text, long decimal) {
        Field field = Field.of(order);
        Reading reading = Reading.of(field, text);
        assertEquals(Polynomial.of(field, decimal), reading.polynomial());
        assertEquals(Optional.empty(), reading.doubt());
        assertEquals(reading.polynomial(), reading.notation().parse(field, text));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            2 | Poly(x^7 + x^3 + 1, GF(3)) | another field
            2 | Poly(x^7 + x^3 + 1, GF(2^8)) | another field
            4 | Poly(x^2 + x + 1, GF(2)) | another field
            4 | Poly(x**2 + x + 1, x, modulus=4) | another field
            2 | Poly(x**2 + 1, x, domain='QQ') | expected the field GF(2)
            2 | Poly(x**2 + y, x, y) | two variables
            2 | Poly([1, 1], gens=x) | not known
            2 | Mod(1, 3)*x + Mod(1, 3) | another field
            2 | Mod(x, x^2 + x + 1) | another field
            2 | x + Z(4) | another field
            16 | x + Z(8) | another field
            2 | GF(3)['x'](x + 1) | another field
            2 | x + 1 over GF(3) | another field
            2 | x + 1 mod 3 | another field
            16 | x + Mod(t, t^4 + t^3 + 1) | modulus 25
            256 | Poly(x + 1, GF(2^8, irreducible_poly=0x11b)) | modulus 283
            256 | x^2 + x + z4^3 | another field
            4 | GF(2^2) | names a field
            2 | x^7 + x + 1 (0x89) | different polynomials
            2 | x^2 = x + 1 | different polynomials
            2 | 2 (x^2 + 1) | different polynomials
            2 | 7'h83 | more bits
            2 | koopman = 0x8d | not an element
            2 | x^8 x^4 + 1 | side by side
            2 | (x^2 + x + x)(x + 1) | twice
            2 | Mod(1, 2)*x + Mod(1, 2)*x | twice
            2 | X7 + X7 + 1 | twice
            16 | x^2 + a*x + a*x | twice
            2 | x^2 + a*x + 1 | two variables
            16 | x_1^2 + x_2 | two variables
            16 | x^2 + a*x + b | three letters
            16 | x^2 + a3*x + 1 | a name or a power
            16 | $.1^3 + $.1*$.1 + 1 | generator
            16 | X^3 + x*X + 1 | generator
            256 | x^2 + x + 1b | could be hex
            256 | x + 2^8 - 1 | 255 as an integer
            16 | x + 3^2 | 9 as an integer
            7 | u^2 + 0x2u + 1 | both a letter
            16 | id | no sign
            16 | f(x) | no sign
            16 | poly | expected a term
            256 | [1,-54] | write 202
            9 | Poly.Degrees([3,1,0], [1,2], field=GF(9)) | 3 degrees and 2 coefficients
            9 | [1, x, x + 2] | has the variable
            7 | Poly(x + 9, GF(7)) | not an element
            7 | GF(5)[u]/(u^2 + 2) | another field
            7 | GF(7)[u]/(u^2 + 1) + 1 | nothing more
            4294967311 | x + Z(4) | another field
            2 | x³⁻¹ + 1 | expected
            2 | each | expected a term
            2 | [ Z(2)^0, 0*Z(2), Z(2)^0 ] | in either order
            2 | 3x"B" | more bits
            2 | (x + 1)^100001 | limit of degree
            2 | (x^60000 + 1)(x^60000 + x) | limit of degree
            3 | (x^2 + x + 2)^49999 | limit on expansion
            2^127-1 | (x + 3)^20000 | limit on expansion
            """)
    void refusesWithTheCause(String order, String text, String cause) {
        Field field = Field.of(Notation.parseInteger(order));
        Exception e = assertThrows(IllegalArgumentException.class, () -> Reading.of(field, text));
        assertTrue(e.getMessage().contains(cause), e.getMessage());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            2 | 7 * 41 * 229 | 16387 | INTEGER_PRODUCT | decimal | 65723
            2 | = 7^2 | 21 | INTEGER_PRODUCT | decimal | 49
            2 | 7^2 | 49 | POLYNOMIAL_PRODUCT | poly | 21
            2 | 3*7 | 21 | POLYNOMIAL_PRODUCT | poly | 9
            2 | 10^2 | 100 | POLYNOMIAL_PRODUCT | poly | 68
            2 | 7 * 3 | 21 | POLYNOMIAL_PRODUCT | poly | 9
            16 | y^2 + x*y + 1 | 289 | VARIABLE | poly | 37
            16 | a + x + x^2 | 22 | VARIABLE | poly | 274
            16 | a + y + y^2 | 22 | VARIABLE | poly | 274
            2 | {57} | 57 | HEX_DIGITS | hex | 87
            2 | 1011 | 1011 | BINARY_DIGITS | binary | 11
            2 | 089 | 89 | LEADING_ZERO | hex | 137
            2 | 4,3,1 | 27 | NO_ZERO_EXPONENT | exponents | 26
            7 | [3, 0, 1, 0] | 1036 | IMPLIED_ONE | ascending | 2453
            7 | m = (3 0 1 2); | 1038 | IMPLIED_ONE | ascending | 3139
            2 | 1,1,0,0 | 12 | IMPLIED_ONE | ascending | 19
            17 | 13h | 221 | HEX_DIGITS | hex | 19
            """)
    void namesTheOtherReading(long order, String text, long decimal, Doubt doubt, String notation, long other) {
        Field field = Field.of(order);
        PolynomialReader reader = new PolynomialReader(field, null);
        PolynomialReader.Result result = reader.read(text);
        assertEquals(Polynomial.of(field, decimal), result.polynomial());
        assertEquals(doubt, result.doubts().get(0));
        assertEquals(
                List.of(notation + " " + other),
                reader.alternatives(text, doubt).stream()
                        .map(a -> a.notation() + " " + a.polynomial().decimal())
                        .toList());
    }

    @Test
    void aStatedVariableSettlesTheLetters() {
        assertThrows(IllegalArgumentException.class, () -> Polynomial.parse(GF16, "y^2 + x*y + 1"));
        assertEquals(Polynomial.of(GF16, 280), Polynomial.parse(GF16, "v^2 + v + t^3"));
        Reading reading = Reading.of(GF16, "y^2 + x*y + 1", "y");
        assertEquals(Polynomial.of(GF16, 289), reading.polynomial());
        assertEquals(Optional.empty(), reading.doubt());
        assertEquals(
                Polynomial.of(GF16, 289), Reading.of(GF16, "X^2 + x*X + 1", "X").polynomial());
        assertEquals(Polynomial.of(GF16, 9), Reading.of(GF16, "a^3 + 1", "x").polynomial());
        assertThrows(IllegalArgumentException.class, () -> Reading.of(GF2, "x + 1", "y"));
        assertThrows(IllegalArgumentException.class, () -> Reading.of(GF2, "x + 1", "x+"));
    }

    @Test
    void parseTakesAByteInBracesOnlyIfItCannotBeDecimal() {
        assertEquals(Polynomial.of(GF2, 0x1b), Polynomial.parse(GF2, "{1b}"));
        assertEquals(Polynomial.of(GF2, 57), Polynomial.parse(GF2, "{57}"));
    }

    @Test
    void anIntegerBesideTheGeneratorIsANumberedElementWithADoubt() {
        Reading reading = Reading.of(Field.of(9), "x^2 + a*x + 4");
        assertEquals(Polynomial.of(Field.of(9), 112), reading.polynomial());
        assertEquals(Optional.of(Doubt.NUMBERED_ELEMENT.reason()), reading.doubt());
    }

    @Test
    void theGeneratorIsTheRootOfTheFieldsOwnModulus() {
        Field aes = Field.of(Polynomial.of(GF2, 0x11b));
        assertEquals(Polynomial.of(aes, 0x11b), Polynomial.parse(aes, "x + a^8"));
        assertThrows(IllegalArgumentException.class, () -> Polynomial.parse(aes, "x + Z(2^8)"));
        Field tower = Field.of(Polynomial.parse(Field.of(4), "x^2 + x + a"));
        assertEquals(Polynomial.of(tower, 16 + 6), Polynomial.parse(tower, "x + b^2"));
        assertEquals(Polynomial.of(tower, 16 + 3), Polynomial.parse(tower, "x + a1^2"));
        Field linear = Field.of(Polynomial.parse(Field.of(7), "2x + 1"));
        assertEquals(Polynomial.of(linear, 7 + 3), Polynomial.parse(linear, "x + a"));
    }

    @Test
    void sourceLiteralsAreReadInEveryNotationOfBits() {
        Polynomial crc = Polynomial.of(GF2, 0x11021);
        assertEquals(crc, Notation.NORMAL.parse(GF2, "16'h1021", 16));
        assertEquals(crc, Notation.REVERSED.parse(GF2, "0x8408U;", 16));
        assertEquals(crc, Notation.KOOPMAN.parse(GF2, "`0x8810ul`"));
        assertEquals(crc, Notation.EXPONENTS.parse(GF2, "{16u, 12u, 5u, 0u};"));
        assertEquals(Polynomial.of(GF2, 0xb11), Notation.HEX.parse(GF2, "0b11"));
    }

    @ParameterizedTest
    @CsvSource({"6, 1, 67", "6, 13, 91", "7, 4, 137", "1, 0, 3", "8, 13, 283"})
    void sobolImpliesBothEndBits(int degree, int inner, long decimal) {
        Polynomial f = Polynomial.of(GF2, decimal);
        assertEquals(degree + "," + inner, Notation.SOBOL.format(f));
        assertEquals(f, Notation.SOBOL.parse(GF2, degree + " " + inner));
    }

    @ParameterizedTest
    @ValueSource(strings = {"6", "6,32", "0,0", "6,-1", "6,1,1", "100001,0"})
    void sobolRefusesWhatIsNoPair(String text) {
        assertThrows(IllegalArgumentException.class, () -> Notation.SOBOL.parse(GF2, text));
    }

    @Test
    void nestingHasALimit() {
        assertEquals(Polynomial.of(GF2, 2), Polynomial.parse(GF2, "(".repeat(49) + "x" + ")".repeat(49)));
        for (String opening : List.of("(", "Mod(", "Poly(", "P!", "Poly(x, GF(", "Pol([")) {
            Exception e =
                    assertThrows(IllegalArgumentException.class, () -> Reading.of(GF2, opening.repeat(100_000) + "x"));
            assertTrue(e.getMessage().contains("nested too deeply"), e.getMessage());
        }
    }
}
