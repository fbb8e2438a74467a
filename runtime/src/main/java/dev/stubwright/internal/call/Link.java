package dev.stubwright.internal.call;

import dev.stubwright.RequestException;
import dev.stubwright.internal.api.ApiResponse;
import dev.stubwright.internal.api.ApiServer;
import dev.stubwright.internal.encode.Arguments;
import dev.stubwright.internal.schema.TableRow;
import org.jspecify.annotations.Nullable;

/** A Link Object, about to be followed from one reply. */
public final class Link {
    private final Reply reply;
    private final TableRow row;

    private Link(Reply reply, TableRow row) {
        this.reply = reply;
        this.row = row;
    }

    /** The link that a response declares; the reply's own, if it has one of that name to the same operation. */
    public static Link of(Reply reply, @Nullable ApiResponse declaring, String name) {
        TableRow links = declaring == null ? TableRow.EMPTY : declaring.links();
        if (!links.has(name)) {
            throw new RequestException(reply.headline() + " has no link " + name + "; it has " + links.cells.keySet());
        }
        TableRow own =
                reply.declared == null ? TableRow.EMPTY : reply.declared.links().row(name);
        return new Link(reply, own.text("operation").equals(links.row(name).text("operation")) ? own : links.row(name));
    }

    public String operation() {
        return row.text("operation", "");
    }

    public void fill(Arguments target) {
        Expressions expressions = new Expressions(reply);
        row.row("parameters").cells.forEach((name, written) -> {
            // A link may name a parameter that its target does not have, which then has nowhere to go.
            if (target.operation.indexOf(name) != null) {
                target.set(name, expressions.resolve(written));
            }
        });
        Object written = row.get("body");
        Object body = written == null || target.operation.body == null ? null : expressions.resolve(written);
        if (body != null) {
            target.setBody(Arguments.ANY_VIEW, body);
        }
        target.servers = ApiServer.listOf(row);
    }
}
