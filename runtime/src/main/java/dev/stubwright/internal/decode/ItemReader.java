package dev.stubwright.internal.decode;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stubwright.Schema;
import dev.stubwright.internal.api.ApiContent;
import dev.stubwright.internal.format.MediaType;
import dev.stubwright.internal.json.JsonObject;
import dev.stubwright.internal.json.JsonReader;
import dev.stubwright.internal.json.Numeral;
import dev.stubwright.internal.json.Place;
import dev.stubwright.internal.schema.Binder;
import dev.stubwright.internal.schema.Descriptor;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the items of server-sent events, JSON Lines or a JSON sequence, one at a time. */
public final class ItemReader {
    private static final String RECORD_SEPARATOR = "\u001E";

    private final RecordReader records;
    private final MediaType type;
    private final ApiContent content;
    private final Descriptor schema;
    private final JsonReader json;
    private final Deque<String> texts = new ArrayDeque<>();
    private boolean started;

    /** The bytes so far of an item that may span lines. */
    private long itemBytes;

    public ItemReader(
            InputStream in, MediaType type, ApiContent content, Descriptor schema, JsonReader json, long maxItemBytes) {
        this.records = new RecordReader(in, maxItemBytes);
        this.type = type;
        this.content = content;
        this.schema = schema;
        this.json = json;
    }

    /** The next item's tree, or null after the last. */
    public @Nullable Object next() {
        itemBytes = 0;
        if (type.isEventStream()) {
            return nextEvent();
        }
        return type.isJsonSequence() ? nextRecord() : nextLine();
    }

    private @Nullable Object nextLine() {
        for (byte[] line = records.next(false); line != null; line = records.next(false)) {
            if (!isBlank(line)) {
                return json.read(line, schema);
            }
        }
        return null;
    }

    private static boolean isBlank(byte[] line) {
        for (byte b : line) {
            if (b != ' ' && b != '\t' && b != '\r') {
                return false;
            }
        }
        return true;
    }

    /** A record may span lines. It is handed over at the line that completes it, not when the next one starts. */
    private @Nullable Object nextRecord() {
        StringBuilder text = new StringBuilder();
        JsonBalance balance = new JsonBalance();
        while (true) {
            if (texts.isEmpty()) {
                String line = line(false);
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
            if (text.isEmpty() && piece.isBlank()) {
                continue;
            }
            count(piece.getBytes(UTF_8).length);
            text.append(piece);
            if (balance.isCompleteAfter(piece) && piece.endsWith("\n")) {
                return json.read(text.toString(), schema);
            }
        }
    }

    /** A record without its final line break is whole only if its last character proves it (RFC 7464). */
    private Object truncated(String text) {
        Object item = json.read(text, schema);
        if (Numeral.isNumber(item)) {
            throw Place.ROOT.fault("The last number of the JSON sequence may be truncated");
        }
        return item;
    }

    private void count(int bytes) {
        itemBytes += bytes;
        records.checkSize(itemBytes);
    }

    private @Nullable String line(boolean endsAtCarriageReturn) {
        byte[] bytes = records.next(endsAtCarriageReturn);
        if (bytes == null) {
            return null;
        }
        String line = new String(bytes, UTF_8);
        boolean marked = !started && line.startsWith("\uFEFF");
        started = true;
        return marked ? line.substring(1) : line;
    }

    /** Follows the WHATWG rules for {@code text/event-stream}. An event that no blank line ends is dropped. */
    private @Nullable Object nextEvent() {
        Map<String, Object> event = new LinkedHashMap<>();
        StringBuilder data = new StringBuilder();
        for (String line = line(true); line != null; line = line(true)) {
            if (!line.isEmpty()) {
                field(line, event, data);
                continue;
            }
            if (data.length() > 0) {
                String text = data.substring(0, data.length() - 1);
                if (content.endsAtDone() && text.equals("[DONE]")) {
                    return null;
                }
                Object item = item(event, text);
                if (item != null) {
                    return item;
                }
            }
            event = new LinkedHashMap<>();
            data.setLength(0);
            itemBytes = 0;
        }
        return null;
    }

    private void field(String line, Map<String, Object> event, StringBuilder data) {
        int colon = line.indexOf(':');
        String name = colon < 0 ? line : line.substring(0, colon);
        String value = colon < 0 ? "" : line.substring(line.startsWith(" ", colon + 1) ? colon + 2 : colon + 1);
        if (name.equals("data")) {
            count(records.length());
            data.append(value).append('\n');
        } else if (name.equals("event") || (name.equals("id") && value.indexOf(0) < 0)) {
            event.put(name, value);
        } else if (name.equals("retry") && value.matches("[0-9]{1,18}")) {
            event.put(name, Long.valueOf(value));
        }
    }

    private @Nullable Object item(Map<String, Object> event, String data) {
        if (!content.describesEventData()) {
            event.put("data", StyleReader.element(data, FormReader.memberOf(schema, "data"), json));
            return Binder.incoming().bind(JsonObject.untyped(event), schema, Place.ROOT);
        }
        if (schema.type() == Schema.Type.STRING) {
            return data;
        }
        // Servers keep a connection alive with empty data.
        return data.isBlank() ? null : json.read(data, schema);
    }
}
