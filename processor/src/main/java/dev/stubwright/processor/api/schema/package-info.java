/** What schemas mean: one version-free graph of their assertions, and the shape that each gives its values. */
@NullMarked
package dev.stubwright.processor.api.schema;

import org.jspecify.annotations.NullMarked;
