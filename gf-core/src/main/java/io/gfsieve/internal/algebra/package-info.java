/** Field and polynomial arithmetic on raw arrays, and the algorithms on one polynomial. Not API. */
@NullMarked
package io.gfsieve.internal.algebra;

import org.jspecify.annotations.NullMarked;
