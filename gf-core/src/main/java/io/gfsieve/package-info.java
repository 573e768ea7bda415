/**
 * Finite fields and polynomials over them. Start at {@link io.gfsieve.Field} and {@link io.gfsieve.Polynomial}.
 *
 * <p>A polynomial's <em>decimal equivalent</em> is its coefficients read as digits in the base of the field's order:
 * x^8 + x^4 + x^3 + x + 1 over GF(2) is 283. Bad arguments raise {@link java.lang.IllegalArgumentException}. A long
 * computation whose thread is interrupted raises {@link java.util.concurrent.CancellationException}.
 */
@NullMarked
package io.gfsieve;

import org.jspecify.annotations.NullMarked;
