package dev.stubwright.support;

import dev.stubwright.Payload;
import dev.stubwright.Schema;
import dev.stubwright.internal.json.JsonArray;
import dev.stubwright.internal.json.JsonObject;
import dev.stubwright.internal.json.JsonReader;
import dev.stubwright.internal.json.JsonWriter;
import dev.stubwright.internal.json.Place;
import dev.stubwright.internal.schema.Binder;
import dev.stubwright.internal.schema.Descriptor;
import dev.stubwright.internal.schema.TypedViews;
import java.io.NotSerializableException;
import java.io.Serializable;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A model's serial form. It outlives changes to the description for as long as the schema keeps its name and place. */
final class SerialModel implements Serializable {
    private static final long serialVersionUID = 1;

    private final Catalog.Home home;
    private final String key;

    /** The position among a union's wrappers, or -1. */
    private final int wrapper;

    private final String json;

    /** The JSON Pointers of the properties that a merge patch removes. */
    private final String[] removals;

    /** The zone that date-times with no offset are read in. */
    private final @Nullable ZoneId zone;

    SerialModel(Descriptor schema, int wrapper, Object tree, Place place) throws NotSerializableException {
        Descriptor owner = schema.shape().owner();
        this.home = owner.home();
        this.key = owner.key();
        this.wrapper = wrapper;
        List<String> marked = new ArrayList<>();
        survey(tree, Place.ROOT, marked);
        this.json = JsonWriter.text(tree);
        this.removals = marked.toArray(new String[0]);
        this.zone = place.zone();
    }

    private static void survey(Object value, Place place, List<String> removals) throws NotSerializableException {
        if (value instanceof Payload) {
            throw new NotSerializableException("The raw bytes at '" + place.pointer() + "' have no JSON form");
        }
        if (value instanceof JsonObject object) {
            for (String name : object.removals) {
                removals.add(place.child(name).pointer());
            }
            for (Map.Entry<String, Object> member : object.members().entrySet()) {
                survey(member.getValue(), place.child(member.getKey()), removals);
            }
        } else if (value instanceof JsonArray array) {
            for (int i = 0; i < array.items.size(); i++) {
                survey(array.items.get(i), place.child(i), removals);
            }
        }
    }

    private Object readResolve() {
        Descriptor schema = (Descriptor) home.catalog().unconverted(key);
        Place root = Place.ROOT.inZone(zone);
        Object tree = JsonReader.DEFAULT.read(json, null);
        if (removals.length > 0) {
            tree = marked(tree, Place.ROOT);
        }
        boolean wrapped = wrapper >= 0
                && schema.type() == Schema.Type.UNION
                && wrapper < schema.shape().union().wrapped().size();
        return wrapped
                ? TypedViews.wrapTree(schema, wrapper, tree, root)
                : TypedViews.required(Binder.incoming().bind(tree, schema, root), schema, root);
    }

    private Object marked(Object value, Place place) {
        if (value instanceof JsonArray array) {
            List<Object> items = new ArrayList<>();
            array.items.forEach(item -> items.add(marked(item, place.child(items.size()))));
            return JsonArray.untyped(items);
        }
        if (!(value instanceof JsonObject object)) {
            return value;
        }
        Map<String, Object> members = new LinkedHashMap<>();
        object.members().forEach((name, member) -> members.put(name, marked(member, place.child(name))));
        String prefix = place.pointer() + "/";
        Set<String> own = new HashSet<>();
        for (String pointer : removals) {
            if (pointer.startsWith(prefix) && pointer.indexOf('/', prefix.length()) < 0) {
                own.add(pointer.substring(prefix.length()).replace("~1", "/").replace("~0", "~"));
            }
        }
        return JsonObject.untyped(members).removing(own);
    }
}
