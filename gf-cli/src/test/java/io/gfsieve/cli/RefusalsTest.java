package io.gfsieve.cli;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Arguments that make no sense, each with its exit code and the words that say why. */
class RefusalsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
    field 2 8 --modulus 987,373           | write it as a sum of powers of x
    check 4 --base-modulus 2,1 --strict x | was read as taps
    list 2 3 --plugins=                   | --plugins is empty
    list 2 3 -O pretty                    | is not of the form KEY=VALUE
    list 2 3 -o .                         | is a directory
    count 2^-1 3                          | an exponent is negative
    explain 2 600                         | too large to explain
    check 2 7 --input -                   | not both
    check 2 --column 0                    | columns are numbered from 1
    check 2 7 -f json -O fields=decimal   | applies to list and find
    check 3 7 --read-as taps              | is for GF(2), not GF(3)
    check 2 987,373                       | use --read-as
    check 2 0x1b --read-as normal         | needs --width
    check 2 0x11b --read-as hex --width 9 | has degree 8, but the width is 9
    check 2 0x0 --read-as koopman         | it has no leading term
    check 2 1021 --read-as koopman        | could be hex or decimal
    check 2 Poly(modulus=2)               | a wrapper holds no polynomial
    check 2 Poly([1,1],order='up')        | expected asc or desc
    check 2 Polynomial(Integers(3),[1,1]) | the integers modulo 3
    check 2^521-1 Z(2^521-1)*x            | past the limit
    check 7 x+0^-1                        | 0 to a negative exponent
    --verbose                             | Usage: gfsieve
    list 6 2 --verbose                    | at io.gfsieve.Field.characteristicOf
    """)
    void badArgumentsExitWithTwo(String line, String reason) {
        Result.of(line).says(2, reason);
    }
}
