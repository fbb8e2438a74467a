/** Gives a service its Java names and types. A name follows from the description alone, never from the order in it. */
@NullMarked
package dev.stubwright.processor.java;

import org.jspecify.annotations.NullMarked;
