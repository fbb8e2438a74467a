package dev.stubwright.internal.call;

import static java.util.Objects.requireNonNull;

import dev.stubwright.DataException;
import dev.stubwright.internal.decode.ItemReader;
import dev.stubwright.internal.engine.Settings;
import dev.stubwright.internal.json.Place;
import dev.stubwright.internal.schema.Descriptor;
import dev.stubwright.internal.schema.Views;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** The typed items of a streamed reply. The reply is closed after the last one, and after a failure. */
public final class Items implements Iterator<@Nullable Object> {
    private final ItemReader reader;
    private final Descriptor schema;
    private final Reply reply;
    private @Nullable Object next;
    private volatile boolean closed;

    Items(ItemReader reader, Descriptor schema, Reply reply) {
        this.reader = reader;
        this.schema = schema;
        this.reply = reply;
    }

    @Override
    public boolean hasNext() {
        if (next == null && !closed) {
            try {
                next = reader.next();
            } catch (RuntimeException e) {
                // A read that close() cut short is the end that the caller asked for.
                if (!closed) {
                    close();
                    throw e;
                }
            }
            if (next == null) {
                close();
            }
        }
        return next != null;
    }

    @Override
    public @Nullable Object next() {
        if (!hasNext()) {
            throw new NoSuchElementException("The stream has ended");
        }
        Object item = requireNonNull(next);
        next = null;
        Settings settings = reply.exchange.settings;
        try {
            if (settings.mismatchLog != null) {
                Mismatches.logItem(reply.headline(), item, schema, settings.mismatchLog);
            }
            if (settings.validateResponses) {
                Mismatches.reject(reply.headline(), item, schema);
            }
            return Views.element(item, schema, Place.ROOT);
        } catch (DataException e) {
            close();
            throw e;
        }
    }

    public void close() {
        closed = true;
        reply.raw.close();
    }
}
