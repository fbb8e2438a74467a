/** Holds only tests: a generated client under huge bodies and heavy load, in a small heap. */
@NullMarked
package dev.stubwright.endurance;

import org.jspecify.annotations.NullMarked;
