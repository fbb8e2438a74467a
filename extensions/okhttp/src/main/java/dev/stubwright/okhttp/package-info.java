/** A transport on OkHttp. */
@NullMarked
package dev.stubwright.okhttp;

import org.jspecify.annotations.NullMarked;
