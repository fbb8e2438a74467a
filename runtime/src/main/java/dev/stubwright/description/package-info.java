/**
 * What a client knows of its description at run time. Every type here is immutable.
 *
 * <pre>{@code
 * for (Operation operation : client.description().operations()) {
 *     System.out.println(operation.method() + " " + operation.path());
 * }
 * }</pre>
 */
@NullMarked
package dev.stubwright.description;

import org.jspecify.annotations.NullMarked;
