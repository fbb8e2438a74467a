/** Bodies on their way in and out: their limits, codings, progress and time. */
@NullMarked
package dev.stubwright.internal.body;

import org.jspecify.annotations.NullMarked;
