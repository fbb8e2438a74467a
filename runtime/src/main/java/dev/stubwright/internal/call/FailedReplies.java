package dev.stubwright.internal.call;

import dev.stubwright.Model;
import dev.stubwright.internal.api.ApiContent;
import dev.stubwright.internal.json.JsonTrees;
import dev.stubwright.internal.schema.Descriptor;
import dev.stubwright.internal.schema.Masking;
import java.util.Arrays;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What an exception says of a reply, and what it gives of its body. */
public final class FailedReplies {
    private static final int EXCERPT_LENGTH = 500;

    /** What servers answer when they need a body and get none. */
    private static final Set<Integer> WANTING_A_BODY = Set.of(400, 411, 415, 422, 500);

    private FailedReplies() {}

    public static String describe(Reply reply) {
        int status = reply.raw.status();
        String hint = "";
        if (status == 401) {
            hint = Engine.explainRejection(reply.request(), reply.exchange.settings);
        } else if (WANTING_A_BODY.contains(status)
                && reply.operation().body != null
                && reply.exchange.encoded.body() == null) {
            hint = " No body was set: the description makes it optional, but the server may need one.";
        }
        String excerpt = excerpt(reply);
        return reply.operation() + " failed with status " + status + " (" + reply.request() + ")." + hint
                + (excerpt.isEmpty() ? "" : " " + excerpt);
    }

    /** Secrets are taken out before the text is cut, so that none is cut in half and missed. */
    static String excerpt(Reply reply) {
        byte[] bytes = reply.payload().bytes();
        byte[] start = Arrays.copyOf(bytes, Math.min(bytes.length, EXCERPT_LENGTH * 32));
        String text = Masking.inText(reply.scrub(reply.match.textType().decode(start)));
        String line = text.replaceAll("[\\s\\p{Cntrl}]+", " ").strip();
        return line.length() <= EXCERPT_LENGTH ? line : line.substring(0, EXCERPT_LENGTH) + "...";
    }

    /** A JSON body in a type that the description does not give it: a map or list, or a model where it gives none. */
    public static @Nullable Object undeclared(Reply reply, Class<?> type) {
        Object json = reply.anyJson();
        if (json == null || !JsonTrees.isContainer(json)) {
            return null;
        }
        if (!Model.class.isAssignableFrom(type)) {
            return JsonTrees.plain(json);
        }
        Descriptor schema = declaresType(reply) ? null : ModelClasses.schemaOf(type, reply.operation());
        if (schema == null || !schema.admits(json)) {
            return null;
        }
        return schema.from(json);
    }

    /** Whether the description gives the body a type that says more than bytes do. */
    private static boolean declaresType(Reply reply) {
        return !reply.isUndeclared() && (!reply.preferred().isBinary() || reply.preferred().jsonSchema != null);
    }

    /** The schema of an error that came as JSON where the media types of a download are declared, or null. */
    static @Nullable Descriptor hiddenSchema(Reply reply) {
        ApiContent content = reply.match.content();
        if (content == null || content.jsonSchema == null || !reply.match.relabelled()) {
            return null;
        }
        return JsonTrees.isContainer(reply.anyJson()) ? content.jsonSchema : null;
    }
}
