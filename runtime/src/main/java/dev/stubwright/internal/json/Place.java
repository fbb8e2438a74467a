package dev.stubwright.internal.json;

import dev.stubwright.DataException;
import java.time.ZoneId;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Where a value stood in its document. It links places, not values, so that a part does not keep the whole alive. The
 * root also tells where the document came from: a model knows no client, so this is how its accessors learn of a setting.
 */
public final class Place {
    private static final int READ = 0;
    private static final int MADE = 1;

    public static final Place ROOT = new Place(null, null, READ);

    /** The root of what a caller has made. */
    public static final Place BUILT = new Place(null, null, MADE);

    private final @Nullable Place parent;

    /** A member's name, or a root's zone. They share a field, since a reply has many places. */
    private final @Nullable Object label;

    /** An item's index, or whether a root was read or made. */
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
        return zone == null ? this : under(new Place(null, zone, root().index));
    }

    /** This place in a document that came from where another's did. */
    public Place withOriginOf(Place other) {
        return isBuilt() == other.isBuilt() && Objects.equals(zone(), other.zone()) ? this : under(other.root());
    }

    private Place under(Place root) {
        return parent == null ? root : new Place(parent.under(root), label, index);
    }

    /** Null if none was chosen. */
    public @Nullable ZoneId zone() {
        return (ZoneId) root().label;
    }

    /** Whether the caller made the document, rather than read it. */
    public boolean isBuilt() {
        return root().index == MADE;
    }

    private Place root() {
        Place root = this;
        while (root.parent != null) {
            root = root.parent;
        }
        return root;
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
