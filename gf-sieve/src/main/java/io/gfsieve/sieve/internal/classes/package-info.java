/**
 * Counts the irreducible polynomials that have given top coefficients, without finding any. Not API.
 *
 * <p>The monic polynomials that share their k coefficients below the leading one are a <em>class</em>, which is an aligned
 * window of decimal equivalents. The class of a product depends only on the classes of its factors, so the classes form a
 * group (Hayes's), and its characters give the count in each.
 */
@NullMarked
package io.gfsieve.sieve.internal.classes;

import org.jspecify.annotations.NullMarked;
