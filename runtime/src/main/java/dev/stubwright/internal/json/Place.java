package dev.stubwright.internal.json;

import static java.util.Objects.requireNonNull;

import dev.stubwright.DataException;
import java.time.ZoneId;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Where a value stood in its document. It links places, not values, so that a part does not keep the whole alive. */
public final class Place {
    /**
     * Where a document came from. A model knows no client, so this is how its accessors learn of a setting.
     *
     * @param zone that of its date-times with no offset; null for UTC
     * @param built whether the caller made it, rather than read it
     */
    private record Origin(@Nullable ZoneId zone, boolean built) {}

    public static final Place ROOT = new Place(null, new Origin(null, false), 0);

    /** The root of what a caller has made. */
    public static final Place BUILT = new Place(null, new Origin(null, true), 0);

    private final @Nullable Place parent;

    /** A member's name; null for an item; the origin for a root. One field, since a reply has many places. */
    private final @Nullable Object label;

    private final int index;

    private Place(@Nullable Place parent, @Nullable Object label, int index) {
        this.parent = parent;
        this.label = label;
        this.index = index;
    }

    public Place child(String member) {
        return new Place(this, member, 0);
    }

    public Place child(int item) {
        return new Place(this, null, item);
    }

    /** This place in a document whose date-times with no offset are in this zone. */
    public Place inZone(@Nullable ZoneId zone) {
        return zone == null ? this : under(new Origin(zone, isBuilt()));
    }

    /** This place in a document that came from where another's did. */
    public Place withOriginOf(Place other) {
        Origin origin = other.origin();
        return isBuilt() == origin.built && Objects.equals(zone(), origin.zone) ? this : under(origin);
    }

    private Place under(Origin origin) {
        return parent == null ? new Place(null, origin, 0) : new Place(parent.under(origin), label, index);
    }

    /** Null if none was chosen. */
    public @Nullable ZoneId zone() {
        return origin().zone;
    }

    public boolean isBuilt() {
        return origin().built;
    }

    private Origin origin() {
        Place root = this;
        while (root.parent != null) {
            root = root.parent;
        }
        return (Origin) requireNonNull(root.label);
    }

    public String pointer() {
        Deque<String> tokens = new ArrayDeque<>();
        for (Place place = this; place.parent != null; place = place.parent) {
            String token = place.label instanceof String name ? name : Integer.toString(place.index);
            tokens.addFirst("/" + token.replace("~", "~0").replace("/", "~1"));
        }
        return String.join("", tokens);
    }

    public DataException fault(String message) {
        return fault(message, null);
    }

    public DataException fault(String message, @Nullable Throwable cause) {
        String pointer = pointer();
        return new DataException(pointer.isEmpty() ? message : "At " + pointer + ": " + message, pointer, cause);
    }
}
