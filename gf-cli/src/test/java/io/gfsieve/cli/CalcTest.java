package io.gfsieve.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The values are PARI/GP's, or by hand. The sweep has every operation over every kind of field. */
class CalcTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2 --modulus 0x11b | 0x57*0x83 | 193
            2 --modulus 0x11d | x^1000000 | 77
            2 --modulus 0x11d | x^-1 | 142
            2 --modulus 0x11d | x^((2^8-1)/3) | 214
            2 --modulus 0x11d | x⁸ · x**2 | 116
            2 --modulus t^4+t+1 | t^4 | 3
            2 --modulus t^4+t+1 | x^4 | 3
            2 --modulus 21 | x^(6*10^40+1) | 2
            2 --modulus 21 | 1/x | 10
            2 --modulus 0x11b | gcd(6, 10) | 6
            2 --modulus 21 | gcd(x^3 + 1, 21) | 7
            2 | gcd(x^(2^64) + x, 0x11b * 11) | 283
            2 | lcm(19, 31, 7) | 1335
            2 | (x^15 + 1)/0x537 | 43
            2 | 1/x*x^3 | 4
            2 | 0^0 | 1
            7 | 0x9 - x | 2
            7 | 3^(10^100) / -1 | 3
            7 | 0^(10^100) | 0
            7 | sqrt(2) | 3
            7 --modulus 2x^2+2 | x^2 | 6
            4 --base-modulus 7 | a^2 + x | 7
            4 --base-modulus 7 --modulus f(y)=y^2+y+x | x | 2
            4 --base-modulus 7 --modulus y^2+y+a | trace(a*y) | 1
            """)
    void values(String arguments, String expression, String value) {
        Result result = Result.of("calc " + arguments, expression);
        assertEquals(value, result.line());
        assertEquals("", result.err());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2 --modulus 21 | 1/9 | both are multiples of x^2 + x + 1
            2 --modulus 21 | 9^-2 | both are multiples of x^2 + x + 1
            2 --modulus 21 | sqrt(x) | needs a field
            2 --modulus 1 | x | is a constant
            2 | x^5/3 | with the remainder
            2 | x/0 | zero
            2 | x^(2^64) | degree 100000
            2 | gcd(x^(2^64), x^(2^65)) | degree 100000
            2 | gcd(x^(2^64)/3, 7) | degree 100000
            2 | x^(7/2) | 2 does not divide 7
            2 | x^9^9^9^9 | too large
            2 | norm(x) | give --modulus
            2 | inv(x) | the functions are
            2 | gcd(x) | two arguments or more
            2 | x^9 mod 7 | --modulus
            2 | {57}*{83} | 0x
            2 | p + 1 | the variable is x
            7 | 1/2x | part of the divisor
            7 | sqrt(3) | no square root
            256 | 1b * 3 | could be hex
            """)
    void refusals(String arguments, String expression, String message) {
        assertEquals(
                "",
                Result.of("calc " + arguments + " 1", expression)
                        .says(2, message)
                        .out());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2 1011*3 | could be binary
            2 0x57^0x3 | exclusive or
            9 i^2 | i^2+1
            7 x^2+8x | could be a coefficient
            9 t^2+1 | could be the variable
            16 --base-modulus x^2+x+1 --base-modulus y^2+y+x x*y | letter of a level
            9 3*3 | was assumed
            2 --modulus 0x11b x^9 --notation reversed | leaves out a bit
            """)
    void doubts(String arguments, String message) {
        Result.of("calc " + arguments).says(0, message);
    }

    @Test
    void aSpreadsheetDoesNotRunTheInput() {
        assertEquals(
                List.of("input,poly,coefficients", "'-x,2x,\"2,0\""),
                Result.of("calc 3 -f csv --notation poly,coefficients -- -x").lines());
    }
}
