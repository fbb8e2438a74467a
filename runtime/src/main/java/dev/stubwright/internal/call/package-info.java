/** One call, from its arguments to the meaning of its reply: what the public request and response classes do. */
@NullMarked
package dev.stubwright.internal.call;

import org.jspecify.annotations.NullMarked;
