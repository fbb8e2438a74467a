/**
 * The contract between generated code and the runtime, versioned by {@link dev.stubwright.support.Catalog#FORMAT}.
 * Programs do not call it: what they need is in {@code dev.stubwright} and in the generated classes.
 */
@NullMarked
package dev.stubwright.support;

import org.jspecify.annotations.NullMarked;
