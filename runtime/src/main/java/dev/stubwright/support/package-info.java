/**
 * The contract between generated code and the runtime, versioned by {@link dev.stubwright.support.Catalog#FORMAT}.
 * Programs use only what generated models, builders and enums inherit from it.
 */
@NullMarked
package dev.stubwright.support;

import org.jspecify.annotations.NullMarked;
