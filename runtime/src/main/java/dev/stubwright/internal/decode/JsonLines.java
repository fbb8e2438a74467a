package dev.stubwright.internal.decode;

import dev.stubwright.internal.json.JsonReader;
import dev.stubwright.internal.schema.Descriptor;
import org.jspecify.annotations.Nullable;

/** The items of JSON Lines. */
record JsonLines(RecordReader records, Descriptor schema, JsonReader json) implements ItemReader {
    @Override
    public @Nullable Object next() {
        byte[] line = records.next(false);
        while (line != null && isBlank(line)) {
            line = records.next(false);
        }
        return line == null ? null : json.read(line, schema);
    }

    private static boolean isBlank(byte[] line) {
        for (byte b : line) {
            if (b != ' ' && b != '\t' && b != '\r') {
                return false;
            }
        }
        return true;
    }
}
