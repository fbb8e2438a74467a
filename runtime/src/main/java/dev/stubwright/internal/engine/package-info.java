/** Everything between an encoded request and a raw response: credentials, retries, redirects, deadlines and limits. */
@NullMarked
package dev.stubwright.internal.engine;

import org.jspecify.annotations.NullMarked;
