/** What may stand where in a description of each version, and a walk that follows it. */
@NullMarked
package dev.stubwright.processor.document.grammar;

import org.jspecify.annotations.NullMarked;
