package dev.stubwright.internal.call;

import dev.stubwright.RequestException;
import dev.stubwright.Schema;
import dev.stubwright.ServerSentEvent;
import dev.stubwright.internal.api.ApiContent;
import dev.stubwright.internal.api.ApiOperation;
import dev.stubwright.internal.decode.EventItems;
import dev.stubwright.internal.decode.EventReader;
import dev.stubwright.internal.decode.ItemReader;
import dev.stubwright.internal.decode.JsonValues;
import dev.stubwright.internal.decode.RecordReader;
import dev.stubwright.internal.encode.Arguments;
import dev.stubwright.internal.format.MediaType;
import dev.stubwright.internal.format.SendResult;
import dev.stubwright.internal.schema.Descriptor;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;

/** Reads a success as a stream on the caller's word, whatever is declared. */
public final class Streams {
    private Streams() {}

    /** The schema of what {@code send()} gives. */
    public static Descriptor successSchema(Arguments arguments) {
        ApiOperation operation = arguments.operation;
        List<ApiContent> successes = operation.successContent();
        ApiContent content = operation.result == SendResult.BODY ? MediaType.preferred(successes) : null;
        if (content != null && !content.isBinary() && (arguments.byName || !content.isStream())) {
            return content.schema;
        }
        if (arguments.byName) {
            return Descriptor.ANY;
        }
        throw new RequestException(
                operation + " gives no one type that JSON is read as; name the items' schema with stream(schema)");
    }

    public static Items values(Reply reply, Schema<?> schema) {
        Descriptor items = (Descriptor) schema;
        MediaType label = reply.match.textType();
        if (label.isHtml()) {
            throw reply.fault("is no stream", null);
        }
        ApiContent declared = reply.match.content();
        ItemReader reader = label.isEventStream()
                ? new EventItems(new EventReader(records(reply)), declared, items, reply.json())
                : new JsonValues(records(reply), items, reply.json());
        return new Items(reader, items, reply);
    }

    public static Items events(Reply reply) {
        if (!reply.isEmpty() && !reply.match.textType().isEventStream()) {
            throw reply.fault("is no event stream", null);
        }
        EventReader events = new EventReader(records(reply));
        ItemReader reader = () -> {
            EventReader.Event event = events.next();
            return event == null
                    ? null
                    : new ServerSentEvent(
                            event.name() == null || event.name().isEmpty() ? "message" : event.name(),
                            Optional.ofNullable(event.id()),
                            event.data());
        };
        return new Items(reader, Descriptor.ANY, reply);
    }

    private static RecordReader records(Reply reply) {
        InputStream in = reply.isEmpty()
                ? InputStream.nullInputStream()
                : reply.payload().openStream();
        return new RecordReader(in, reply.exchange.settings.reading.maxItemBytes);
    }
}
