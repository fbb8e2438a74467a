/** The descriptor tables: what the runtime is told about a description, as JSON under keys. */
@NullMarked
package dev.stubwright.processor.api.table;

import org.jspecify.annotations.NullMarked;
