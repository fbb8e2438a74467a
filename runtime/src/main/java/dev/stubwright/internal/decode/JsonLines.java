package dev.stubwright.internal.decode;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stubwright.DataException;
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
        try {
            return line == null ? null : json.read(line, schema);
        } catch (DataException e) {
            // A last line that is no JSON was cut off.
            if (records.ended()) {
                throw e;
            }
            return new Malformed(new String(line, UTF_8), e, false);
        }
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
