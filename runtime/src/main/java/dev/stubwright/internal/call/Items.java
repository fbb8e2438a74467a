package dev.stubwright.internal.call;

import static java.util.Objects.requireNonNull;

import dev.stubwright.DataException;
import dev.stubwright.ServerSentEvent;
import dev.stubwright.TransportException;
import dev.stubwright.TransportException.Reason;
import dev.stubwright.internal.decode.ItemReader;
import dev.stubwright.internal.json.JsonTrees;
import dev.stubwright.internal.schema.Descriptor;
import dev.stubwright.internal.schema.TypedViews;
import dev.stubwright.internal.settings.ReadSettings;
import dev.stubwright.internal.validate.Validator;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** The typed items of a streamed reply. The reply is closed after the last one, and when the stream breaks. */
public final class Items implements Iterator<@Nullable Object> {
    private final ItemReader reader;
    private final Descriptor schema;
    private final Reply reply;
    private @Nullable Object next;
    private @Nullable RuntimeException failure;
    private volatile boolean closed;
    private long delivered;

    Items(ItemReader reader, Descriptor schema, Reply reply) {
        this.reader = reader;
        this.schema = schema;
        this.reply = reply;
    }

    @Override
    public boolean hasNext() {
        if (failure != null) {
            // A stream that broke must never read as if it had ended.
            throw failure;
        }
        if (next == null && !closed) {
            try {
                Object read = reader.next();
                if (read instanceof ItemReader.NoJson data && data.isBroken() && !asItIs()) {
                    throw data.fault();
                }
                next = read;
            } catch (RuntimeException e) {
                // A read that close() cut short is the end that the caller asked for.
                if (!closed) {
                    throw failed(e);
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
        long number = ++delivered;
        try {
            return item instanceof ServerSentEvent ? item : typed(item);
        } catch (DataException e) {
            throw new DataException(
                    reply.scrub(reply.headline() + " has an item that cannot be read: number " + number + ". "
                            + e.getMessage()),
                    e.pointer());
        }
    }

    /** By name there is no Java type to hold an item to, so one that does not fit comes as it is. */
    private boolean asItIs() {
        Exchange exchange = reply.exchange;
        return exchange.arguments.byName
                && exchange.wanted != Wanted.STREAM
                && !exchange.settings.reading.validateResponses;
    }

    private @Nullable Object typed(Object item) {
        ReadSettings settings = reply.exchange.settings.reading;

        if (item instanceof ItemReader.NoJson data) {
            if (asItIs()) {
                return data.text();
            }
            throw data.fault();
        }
        if (settings.mismatchLog != null) {
            Mismatches.logItem(reply, item, schema, settings.mismatchLog);
        }
        if (settings.validateResponses) {
            Mismatches.reject("It", Validator.ofResponse(item, schema), reply);
        }
        try {
            return TypedViews.element(item, schema, reply.json().root());
        } catch (DataException e) {
            if (asItIs()) {
                return JsonTrees.plain(item);
            }
            throw e;
        }
    }

    /** Ends the stream. The reader's own failures do not know the call, so they get its name and lose its secrets. */
    private RuntimeException failed(RuntimeException cause) {
        close();
        RuntimeException named = cause;
        String message = reply.scrub(reply.headline() + " has an item that cannot be read, after " + delivered
                + " others. " + cause.getMessage());
        if (cause instanceof DataException data) {
            named = new DataException(message, data.pointer());
        } else if (cause instanceof TransportException transport && transport.reason() == Reason.TOO_LARGE) {
            named = new TransportException(Reason.TOO_LARGE, message, null);
        }
        failure = named;
        return named;
    }

    public void close() {
        closed = true;
        reply.raw.close();
    }
}
