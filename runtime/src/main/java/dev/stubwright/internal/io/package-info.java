/** Small helpers for streams, buffers and background threads, which know nothing of a call. */
@NullMarked
package dev.stubwright.internal.io;

import org.jspecify.annotations.NullMarked;
