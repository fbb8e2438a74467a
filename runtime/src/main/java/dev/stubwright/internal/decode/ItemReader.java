package dev.stubwright.internal.decode;

import dev.stubwright.DataException;
import dev.stubwright.internal.api.ApiContent;
import dev.stubwright.internal.format.MediaType;
import dev.stubwright.internal.json.JsonReader;
import dev.stubwright.internal.schema.Descriptor;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** Reads the items of a stream, one at a time. */
@FunctionalInterface
public interface ItemReader {
    /** An event's data that is no JSON, where JSON is declared. */
    record NoJson(String text, DataException fault) {
        /** Whether it was meant to be JSON, and so the stream cannot be trusted any more. */
        public boolean isBroken() {
            return BodyReader.looksLikeJson(text);
        }
    }

    /** The next item's tree or a {@link NoJson}; null after the last. */
    @Nullable
    Object next();

    /** The reader for a declared stream, or for a whole body of lines. */
    static ItemReader of(
            InputStream in, MediaType type, ApiContent content, Descriptor schema, JsonReader json, long maxItemBytes) {
        RecordReader records = new RecordReader(in, maxItemBytes);
        if (type.isEventStream()) {
            return new EventItems(new EventReader(records), content, schema, json);
        }
        return type.isJsonSequence() ? new JsonSequence(records, schema, json) : () -> nextLine(records, schema, json);
    }

    private static @Nullable Object nextLine(RecordReader records, Descriptor schema, JsonReader json) {
        for (byte[] line = records.next(false); line != null; line = records.next(false)) {
            for (byte b : line) {
                if (b != ' ' && b != '\t' && b != '\r') {
                    return json.read(line, schema);
                }
            }
        }
        return null;
    }
}
