/**
 * What a description says about everything but its schemas, as immutable records that are the same for every version.
 * Text that is not given is empty. Schemas stay nodes, for the stage that reads them.
 */
@NullMarked
package dev.stubwright.processor.api.outline;

import org.jspecify.annotations.NullMarked;
