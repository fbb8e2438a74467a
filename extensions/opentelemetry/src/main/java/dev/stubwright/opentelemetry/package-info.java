/**
 * Traces and times a client's requests with OpenTelemetry.
 *
 * <pre>{@code
 * builder.interceptor(new OpenTelemetryInterceptor(openTelemetry))
 * }</pre>
 */
@NullMarked
package dev.stubwright.opentelemetry;

import org.jspecify.annotations.NullMarked;
