package dev.stubwright.internal.json;

import dev.stubwright.DataException;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Where a value stood in its document. It links places, not values, so that a part does not keep the whole alive. */
public final class Place {
    public static final Place ROOT = new Place(null, null, 0);

    private final @Nullable Place parent;
    private final @Nullable String name;
    private final int index;

    private Place(@Nullable Place parent, @Nullable String name, int index) {
        this.parent = parent;
        this.name = name;
        this.index = index;
    }

    public Place child(String member) {
        return new Place(this, member, 0);
    }

    public Place child(int item) {
        return new Place(this, null, item);
    }

    public String pointer() {
        Deque<String> tokens = new ArrayDeque<>();
        for (Place place = this; place.parent != null; place = place.parent) {
            String token = place.name == null ? Integer.toString(place.index) : place.name;
            tokens.addFirst("/" + token.replace("~", "~0").replace("/", "~1"));
        }
        return String.join("", tokens);
    }

    public DataException fault(String message) {
        String pointer = pointer();
        return new DataException(pointer.isEmpty() ? message : "At " + pointer + ": " + message, pointer);
    }
}
