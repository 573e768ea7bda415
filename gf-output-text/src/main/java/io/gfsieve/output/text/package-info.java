/** The formats {@code text} and {@code csv}. Not API. */
@NullMarked
package io.gfsieve.output.text;

import org.jspecify.annotations.NullMarked;
