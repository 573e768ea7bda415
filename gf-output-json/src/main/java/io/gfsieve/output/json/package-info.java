/** The formats {@code json} and {@code jsonl}. Not API, but the schemas in this package's resources are. */
@NullMarked
package io.gfsieve.output.json;

import org.jspecify.annotations.NullMarked;
