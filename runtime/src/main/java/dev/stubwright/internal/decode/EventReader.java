package dev.stubwright.internal.decode;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads {@code text/event-stream} by the WHATWG's rules. An event that no blank line ends is dropped. */
public final class EventReader {
    /** An event's own fields. */
    public record Event(
            @Nullable String name,
            @Nullable String id,
            @Nullable Long retry,
            String data) {}

    private final RecordReader records;

    public EventReader(RecordReader records) {
        this.records = records;
    }

    /** The next event that has data, or null after the last. */
    public @Nullable Event next() {
        Map<String, String> fields = new HashMap<>(4);
        StringBuilder data = new StringBuilder();
        long bytes = 0;
        for (String line = records.line(true); line != null; line = records.line(true)) {
            if (line.isEmpty() && data.length() > 0) {
                String retry = fields.get("retry");
                return new Event(
                        fields.get("event"),
                        fields.get("id"),
                        retry == null ? null : Long.valueOf(retry),
                        data.substring(0, data.length() - 1));
            }
            int colon = line.indexOf(':');
            String name = colon < 0 ? line : line.substring(0, colon);
            String value = colon < 0 ? "" : line.substring(line.startsWith(" ", colon + 1) ? colon + 2 : colon + 1);
            if (line.isEmpty()) {
                fields.clear();
            } else if (name.equals("data")) {
                bytes += records.length();
                records.checkSize(bytes);
                data.append(value).append('\n');
            } else if (name.equals("event")
                    || (name.equals("id") && value.indexOf(0) < 0)
                    || (name.equals("retry") && value.matches("[0-9]{1,18}"))) {
                fields.put(name, value);
            }
        }
        return null;
    }
}
