package dev.stubwright.internal.schema;

import dev.stubwright.DataException;
import dev.stubwright.internal.json.JsonObject;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Collections;
import java.util.Iterator;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An unmodifiable map that types each value when it is asked for. */
final class MapView extends AbstractMap<String, @Nullable Object> implements TypedViews.OfTree {
    private final JsonObject object;
    private final Descriptor schema;

    MapView(JsonObject object, Descriptor schema) {
        this.object = object;
        this.schema = schema;
    }

    @Override
    public @Nullable Object get(Object key) {
        Object value = object.extras.get(key);
        return value == null ? null : TypedViews.element(value, schema, object.place.child((String) key));
    }

    @Override
    public boolean containsKey(Object key) {
        return object.extras.containsKey(key);
    }

    @Override
    public Set<String> keySet() {
        return Collections.unmodifiableSet(object.extras.keySet());
    }

    @Override
    public Set<Entry<String, @Nullable Object>> entrySet() {
        return new AbstractSet<>() {
            @Override
            public Iterator<Entry<String, @Nullable Object>> iterator() {
                return object.extras.keySet().stream().map(MapView.this::entry).iterator();
            }

            @Override
            public int size() {
                return object.extras.size();
            }
        };
    }

    private Entry<String, @Nullable Object> entry(String name) {
        return new SimpleImmutableEntry<String, @Nullable Object>(name, get(name));
    }

    @Override
    public Object tree() {
        return object;
    }

    @Override
    public String toString() {
        try {
            return Masking.hides(object) ? Masking.display(object, Descriptor.ANY) : super.toString();
        } catch (DataException mismatch) {
            return Masking.display(object, Descriptor.ANY);
        }
    }
}
