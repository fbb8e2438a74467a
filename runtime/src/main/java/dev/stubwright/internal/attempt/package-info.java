/** The attempts of one call: interceptors, retries and redirects, blocking or not. */
@NullMarked
package dev.stubwright.internal.attempt;

import org.jspecify.annotations.NullMarked;
