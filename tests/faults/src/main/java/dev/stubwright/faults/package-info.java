/** Holds only tests: what a generated client does when a server pages, refuses, stalls or sends too much. */
@NullMarked
package dev.stubwright.faults;

import org.jspecify.annotations.NullMarked;
