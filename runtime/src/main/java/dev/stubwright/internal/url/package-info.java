/** URLs and their encoding. */
@NullMarked
package dev.stubwright.internal.url;

import org.jspecify.annotations.NullMarked;
