/** Where the command's bytes go: streams, files, progress and signals. Not API. */
@NullMarked
package io.gfsieve.cli.internal.output;

import org.jspecify.annotations.NullMarked;
