/** Tools that compile descriptions with the real processor and hold the clients to what is expected of them. */
@NullMarked
package dev.stubwright.conformance;

import org.jspecify.annotations.NullMarked;
