/** Queries over all the polynomials of a degree. Start at {@link io.gfsieve.sieve.Irreducibles}. */
@NullMarked
package io.gfsieve.sieve;

import org.jspecify.annotations.NullMarked;
