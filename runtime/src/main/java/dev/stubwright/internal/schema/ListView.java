package dev.stubwright.internal.schema;

import dev.stubwright.DataException;
import dev.stubwright.internal.json.JsonArray;
import java.util.AbstractList;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** An unmodifiable list that types each item when it is asked for. */
final class ListView extends AbstractList<@Nullable Object> implements RandomAccess, TypedViews.OfTree {
    private final JsonArray array;
    private final Descriptor item;

    ListView(JsonArray array, Descriptor item) {
        this.array = array;
        this.item = item;
    }

    @Override
    public @Nullable Object get(int index) {
        return TypedViews.element(array.items.get(index), item, array.place.child(index));
    }

    @Override
    public int size() {
        return array.items.size();
    }

    @Override
    public Object tree() {
        return array;
    }

    @Override
    public String toString() {
        try {
            return Masking.hides(array) ? Masking.display(array, Descriptor.ANY) : super.toString();
        } catch (DataException mismatch) {
            return Masking.display(array, Descriptor.ANY);
        }
    }
}
