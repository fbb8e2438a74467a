/** From a call's values to the URL, headers and body of a request. */
@NullMarked
package dev.stubwright.internal.encode;

import org.jspecify.annotations.NullMarked;
