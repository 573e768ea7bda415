/** The {@code gfsieve} command. Its flags, output and exit codes are the interface; these classes are not. */
@NullMarked
package io.gfsieve.cli;

import org.jspecify.annotations.NullMarked;
