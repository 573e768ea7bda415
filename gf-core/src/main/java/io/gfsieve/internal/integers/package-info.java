/** Integer arithmetic: digits, primality and factoring. Not API. */
@NullMarked
package io.gfsieve.internal.integers;

import org.jspecify.annotations.NullMarked;
