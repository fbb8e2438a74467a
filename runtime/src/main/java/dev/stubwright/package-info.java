/** The annotation, and the types that every generated client shares. */
@NullMarked
package dev.stubwright;

import org.jspecify.annotations.NullMarked;
