/** A program that uses gfsieve as a library. */
module example.library {
    requires io.gfsieve.sieve;
}
