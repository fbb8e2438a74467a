/** What a client knows of its description at run time. Every type here is immutable. */
@NullMarked
package dev.stubwright.description;

import org.jspecify.annotations.NullMarked;
