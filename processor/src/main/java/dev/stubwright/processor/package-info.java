/** The annotation processor, and the pipeline that it runs: load, document, api, java, emit. */
@NullMarked
package dev.stubwright.processor;

import org.jspecify.annotations.NullMarked;
