/** Operations and their parts at run time, read from descriptor tables. */
@NullMarked
package dev.stubwright.internal.api;

import org.jspecify.annotations.NullMarked;
