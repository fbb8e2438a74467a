/** The command line of the processor's jar. */
@NullMarked
package dev.stubwright.processor.cli;

import org.jspecify.annotations.NullMarked;
