/** Finds the polynomials in a file, however it was saved. Not API. */
@NullMarked
package io.gfsieve.cli.internal.input;

import org.jspecify.annotations.NullMarked;
