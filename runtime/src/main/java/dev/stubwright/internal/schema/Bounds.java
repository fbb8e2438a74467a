package dev.stubwright.internal.schema;

import dev.stubwright.internal.format.Keys;
import dev.stubwright.internal.json.Numeral;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The limits that a schema sets on numbers, texts and sizes. Each is null if it sets none. */
public final class Bounds {
    /** The fewest and the most of something. */
    public record Count(@Nullable Long min, @Nullable Long max) {
        private static final Count ANY = new Count(null, null);

        private static Count of(TableRow row, String min, String max) {
            return row.has(min) || row.has(max)
                    ? new Count(Numeral.exactLong(row.get(min)), Numeral.exactLong(row.get(max)))
                    : ANY;
        }
    }

    public final @Nullable BigDecimal minimum;
    public final @Nullable BigDecimal maximum;
    public final @Nullable BigDecimal exclusiveMinimum;
    public final @Nullable BigDecimal exclusiveMaximum;
    public final @Nullable BigDecimal multipleOf;
    public final @Nullable String pattern;
    public final boolean uniqueItems;
    public final Count length;
    public final Count items;
    public final Count contains;
    public final Count properties;

    Bounds(TableRow row) {
        minimum = Numeral.decimal(row.get(Keys.MINIMUM));
        maximum = Numeral.decimal(row.get(Keys.MAXIMUM));
        exclusiveMinimum = Numeral.decimal(row.get(Keys.EXCLUSIVE_MINIMUM));
        exclusiveMaximum = Numeral.decimal(row.get(Keys.EXCLUSIVE_MAXIMUM));
        multipleOf = Numeral.decimal(row.get(Keys.MULTIPLE_OF));
        pattern = row.text(Keys.PATTERN).orElse(null);
        uniqueItems = row.flag(Keys.UNIQUE_ITEMS);
        length = Count.of(row, Keys.MIN_LENGTH, Keys.MAX_LENGTH);
        items = Count.of(row, Keys.MIN_ITEMS, Keys.MAX_ITEMS);
        contains = Count.of(row, Keys.MIN_CONTAINS, Keys.MAX_CONTAINS);
        properties = Count.of(row, Keys.MIN_PROPERTIES, Keys.MAX_PROPERTIES);
    }
}
