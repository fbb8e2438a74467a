package dev.stubwright.internal.decode;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stubwright.internal.json.JsonReader;
import dev.stubwright.internal.json.Numeral;
import dev.stubwright.internal.json.Place;
import dev.stubwright.internal.schema.Descriptor;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The items of a JSON text sequence (RFC 7464). */
final class JsonSequence implements ItemReader {
    private static final String RECORD_SEPARATOR = "\u001E";

    private final RecordReader records;
    private final Descriptor schema;
    private final JsonReader json;
    private final Deque<String> texts = new ArrayDeque<>();

    JsonSequence(RecordReader records, Descriptor schema, JsonReader json) {
        this.records = records;
        this.schema = schema;
        this.json = json;
    }

    /** A record may span lines. It is handed over at the line that completes it, not when the next one starts. */
    @Override
    public @Nullable Object next() {
        StringBuilder text = new StringBuilder();
        JsonBalance balance = new JsonBalance();
        long bytes = 0;
        while (true) {
            if (texts.isEmpty()) {
                String line = records.line(false);
                if (line == null) {
                    return text.toString().isBlank() ? null : truncated(text.toString());
                }
                texts.addAll(List.of((records.ended() ? line : line + "\n").split("(?=" + RECORD_SEPARATOR + ")", -1)));
            }
            if (texts.getFirst().startsWith(RECORD_SEPARATOR)
                    && !text.toString().isBlank()) {
                return truncated(text.toString());
            }
            String piece = texts.removeFirst().replace(RECORD_SEPARATOR, "");
            if (text.length() == 0 && piece.isBlank()) {
                continue;
            }
            bytes += piece.getBytes(UTF_8).length;
            records.checkSize(bytes);
            text.append(piece);
            piece.chars().forEach(balance::add);
            if (balance.isComplete() && piece.endsWith("\n")) {
                return json.read(text.toString(), schema);
            }
        }
    }

    /** A record without its final line break is whole only if its last character proves it. */
    private Object truncated(String text) {
        Object item = json.read(text, schema);
        if (Numeral.isNumber(item)) {
            throw Place.ROOT.fault("The last number of the JSON sequence may be truncated");
        }
        return item;
    }
}
