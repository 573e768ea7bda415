/**
 * What an output format implements and is given. A plugin is one {@link io.gfsieve.spi.Format} class and the file {@code
 * META-INF/services/io.gfsieve.spi.Format} that names it.
 */
@NullMarked
package io.gfsieve.spi;

import org.jspecify.annotations.NullMarked;
