/** The transport on the JDK's {@code HttpClient}, and the buffers that it shares with the engine. */
@NullMarked
package dev.stubwright.internal.transport;

import org.jspecify.annotations.NullMarked;
