package dev.stubwright.processor.api.table;

import org.jspecify.annotations.Nullable;

/** A cell whose content is known only when all rows are: a key if the content is shared, else the content itself. */
final class SchemaCell {
    @Nullable
    Object cell;
}
