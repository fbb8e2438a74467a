package dev.stubwright.internal.encode;

import dev.stubwright.DataException;
import dev.stubwright.Payload;
import dev.stubwright.RequestException;
import dev.stubwright.Schema;
import dev.stubwright.Violation;
import dev.stubwright.description.Server;
import dev.stubwright.internal.api.ApiOperation;
import dev.stubwright.internal.format.JsonNull;
import dev.stubwright.internal.format.Keys;
import dev.stubwright.internal.json.JsonObject;
import dev.stubwright.internal.json.JsonReader;
import dev.stubwright.internal.json.Place;
import dev.stubwright.internal.schema.Binder;
import dev.stubwright.internal.schema.Descriptor;
import dev.stubwright.internal.validate.Validator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a caller has given for one operation. */
public final class Arguments {
    /** A body that was given by name may go in any declared media type. */
    public static final int ANY_VIEW = -1;

    public final ApiOperation operation;

    /** The servers that a link names in place of the operation's. */
    public List<Server> servers = List.of();

    /** Whether the call is made by name, so that no Java type is promised. */
    public boolean byName;

    final @Nullable Object[] values;

    /** As it was given, since its tree depends on the media type. */
    @Nullable
    Object body;

    int view = ANY_VIEW;

    public Arguments(ApiOperation operation) {
        this(operation, new Object[operation.parameters.size()]);
    }

    private Arguments(ApiOperation operation, @Nullable Object[] values) {
        this.operation = operation;
        this.values = values;
    }

    public Arguments copy() {
        Arguments copy = new Arguments(operation, values.clone());
        copy.servers = servers;
        copy.byName = byName;
        copy.body = body;
        copy.view = view;
        return copy;
    }

    public void set(String name, @Nullable Object value) {
        Integer index = operation.indexOf(name);
        if (index == null) {
            throw new RequestException(operation + " has no parameter " + name + "; it has " + operation.parameters
                    + ". To send one that is not declared, use configure(o -> o.query(...)) or o.header(...).");
        }
        try {
            Object tree = value == null
                    ? null
                    : tree(
                            DateHeaders.given(operation.parameters.get(index), value),
                            operation.parameters.get(index).schema);
            values[index] = tree instanceof JsonNull ? null : tree;
        } catch (DataException e) {
            throw refusal("the parameter " + name, e);
        }
    }

    public void setBody(int view, @Nullable Object value) {
        if (operation.body == null && value != null) {
            throw new RequestException(operation + " takes no body");
        }
        this.view = view;
        this.body = value == null ? JsonNull.NULL : value;
    }

    /** A copy in which a parameter, or the {@code body}, has this value at the end of a chain of members. */
    public Arguments with(String parameter, List<String> within, @Nullable Object sent, Object value) {
        Arguments copy = copy();
        Object whole = replaced(sent, within, value);
        if (!parameter.equals(Keys.BODY)) {
            copy.set(parameter, whole);
        } else if (sent instanceof Payload) {
            throw new RequestException(operation + " cannot put the next page's " + String.join(".", within)
                    + " into a body of raw bytes");
        } else {
            copy.body = whole;
        }
        return copy;
    }

    private static Object replaced(@Nullable Object holder, List<String> within, Object value) {
        if (within.isEmpty()) {
            return value;
        }
        Map<String, Object> members =
                new LinkedHashMap<>(holder instanceof JsonObject object ? object.members() : Map.of());
        members.put(within.get(0), replaced(members.get(within.get(0)), within.subList(1, within.size()), value));
        return JsonObject.untyped(members);
    }

    /** A caller's value, laid out by its schema. Text that spells an object or an array is one, where one is wanted. */
    public static Object tree(Object value, Descriptor schema) {
        if (value instanceof String text
                && schema.type() != Schema.Type.STRING
                && spellsContainer(text.strip(), schema)) {
            return Binder.outgoing().bind(JsonReader.DEFAULT.read(text, Descriptor.ANY), schema, Place.BUILT);
        }
        return Binder.outgoing().accept(value, schema, Place.BUILT);
    }

    private static boolean spellsContainer(String text, Descriptor schema) {
        if (schema.type() == Schema.Type.UNION) {
            return schema.shape().union().leaves.stream().allMatch(leaf -> spellsContainer(text, leaf));
        }
        return (schema.type() == Schema.Type.OBJECT && text.startsWith("{"))
                || (schema.type() == Schema.Type.ARRAY && text.startsWith("[") && text.endsWith("]"));
    }

    RequestException refusal(String what, DataException cause) {
        return new RequestException(operation + " cannot send " + what + ": " + cause.getMessage(), cause);
    }

    /** Refuses a value that departs from its schema. */
    void validate(String what, Object value, Descriptor schema) {
        List<Violation> problems = Validator.ofRequest(value, schema);
        if (!problems.isEmpty()) {
            throw new RequestException(
                    operation + ": " + what + " departs from its schema: " + Validator.summary(problems));
        }
    }
}
