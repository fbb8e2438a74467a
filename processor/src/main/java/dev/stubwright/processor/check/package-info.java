/** Holds a description to the rules of its version of the standard. Builds do not run this stage. */
@NullMarked
package dev.stubwright.processor.check;

import org.jspecify.annotations.NullMarked;
