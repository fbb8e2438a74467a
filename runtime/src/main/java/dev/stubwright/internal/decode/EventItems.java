package dev.stubwright.internal.decode;

import static java.util.Objects.requireNonNull;

import dev.stubwright.DataException;
import dev.stubwright.Schema;
import dev.stubwright.internal.api.ApiContent;
import dev.stubwright.internal.json.JsonObject;
import dev.stubwright.internal.json.JsonReader;
import dev.stubwright.internal.schema.Binder;
import dev.stubwright.internal.schema.Descriptor;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Server-sent events as values of a schema, which describes either each whole event or its data. */
public final class EventItems implements ItemReader {
    private final EventReader events;
    private final Descriptor schema;
    private final JsonReader json;
    private final boolean wholeEvents;
    private final boolean endsAtDone;

    /** {@code declared} is null where no event stream is. */
    public EventItems(EventReader events, @Nullable ApiContent declared, Descriptor schema, JsonReader json) {
        this.events = events;
        this.schema = schema;
        this.json = json;
        boolean own = declared != null && declared.isStream() && declared.schema.shape() == schema.shape();
        wholeEvents = own && !requireNonNull(declared).describesEventData();
        endsAtDone = !own || requireNonNull(declared).endsAtDone();
    }

    @Override
    public @Nullable Object next() {
        for (EventReader.Event event = events.next(); event != null; event = events.next()) {
            String data = event.data();
            if (endsAtDone && data.equals("[DONE]")) {
                return null;
            }
            if (wholeEvents) {
                return whole(event);
            }
            if (schema.type() == Schema.Type.STRING) {
                return data;
            }
            try {
                // Servers keep a connection alive with empty data.
                if (!data.isBlank()) {
                    return json.read(data, schema);
                }
            } catch (DataException e) {
                return GenerousBodies.takesBareText(schema, data) ? data : new NoJson(data, e);
            }
        }
        return null;
    }

    private Object whole(EventReader.Event event) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.compute("event", (name, absent) -> event.name());
        fields.compute("id", (name, absent) -> event.id());
        fields.compute("retry", (name, absent) -> event.retry());
        fields.put("data", StyleReader.element(event.data(), FormReader.memberOf(schema, "data"), json));
        return Binder.incoming().bind(JsonObject.untyped(fields, json.root()), schema, json.root());
    }
}
