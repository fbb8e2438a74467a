package dev.stubwright.internal.call;

import dev.stubwright.RequestException;
import dev.stubwright.internal.api.ApiLink;
import dev.stubwright.internal.api.ApiResponse;
import dev.stubwright.internal.encode.Arguments;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A Link Object, about to be followed from one reply. */
public final class Link {
    private final Reply reply;
    private final ApiLink link;

    private Link(Reply reply, ApiLink link) {
        this.reply = reply;
        this.link = link;
    }

    /** The link that a response declares; the reply's own, if it has one of that name to the same operation. */
    public static Link of(Reply reply, @Nullable ApiResponse declaring, String name) {
        Map<String, ApiLink> links = declaring == null ? Map.of() : declaring.links();
        ApiLink declared = links.get(name);
        if (declared == null) {
            throw new RequestException(reply.headline() + " has no link " + name + "; it has " + links.keySet());
        }
        ApiLink own = reply.declared == null ? null : reply.declared.links().get(name);
        return new Link(reply, own != null && own.operation().equals(declared.operation()) ? own : declared);
    }

    public String operation() {
        return link.operation();
    }

    public void fill(Arguments target) {
        Expressions expressions = new Expressions(reply);
        link.parameters().forEach((name, written) -> {
            // A link may name a parameter that its target does not have, which then has nowhere to go.
            if (target.operation.indexOf(name) != null) {
                target.set(name, expressions.resolve(written));
            }
        });
        Object written = link.body();
        Object body = written == null || target.operation.body == null ? null : expressions.resolve(written);
        if (body != null) {
            target.setBody(Arguments.ANY_VIEW, body);
        }
        target.servers = link.servers();
    }
}
