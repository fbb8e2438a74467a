/** The transport on the JDK's {@code HttpClient}. */
@NullMarked
package dev.stubwright.internal.transport;

import org.jspecify.annotations.NullMarked;
