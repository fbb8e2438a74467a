/**
 * The contract between generated code and the runtime, versioned by {@link dev.stubwright.support.Catalog#FORMAT}.
 * Programs use only what generated models, builders and enums inherit from it, such as {@code set} and {@code get}:
 *
 * <pre>{@code
 * Pet rex = Pet.builder().name("Rex").set("colour", "red").build();
 * Object colour = rex.get("colour");
 * }</pre>
 */
@NullMarked
package dev.stubwright.support;

import org.jspecify.annotations.NullMarked;
