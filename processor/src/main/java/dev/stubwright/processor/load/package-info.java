/** Turns the bytes of a YAML or JSON file into a tree whose nodes know their positions, and a tree back into text. */
@NullMarked
package dev.stubwright.processor.load;

import org.jspecify.annotations.NullMarked;
