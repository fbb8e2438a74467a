package dev.stubwright.processor.api.service;

import dev.stubwright.internal.format.Keys;
import dev.stubwright.internal.format.Kind;
import dev.stubwright.internal.format.MediaType;
import dev.stubwright.internal.format.PagingWay;
import dev.stubwright.processor.api.schema.SchemaNode;
import dev.stubwright.processor.diagnostic.Diagnostics;
import dev.stubwright.processor.diagnostic.Rule;
import dev.stubwright.processor.diagnostic.Spelling;
import dev.stubwright.processor.load.Node;
import dev.stubwright.processor.load.Pointers;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads how an operation pages: from our extension, else from Azure's, else by convention. */
public final class PagingReader {
    private static final String EXTENSION = "x-stubwright-paging";
    private static final List<String> POINTERS =
            List.of(Keys.ITEMS, Keys.NEXT, Keys.MORE, Keys.LAST, Keys.TOTAL, Keys.PAGES);
    private static final Paging OFF = new Paging(PagingWay.NONE, null, Map.of(), null, null, null, null);

    private final ServiceOperation operation;
    private final SchemaNode reply;
    private final PagingPlaces places;
    private final Diagnostics diagnostics;

    private PagingReader(ServiceOperation operation, SchemaNode reply, Diagnostics diagnostics) {
        this.operation = operation;
        this.reply = reply;
        this.places = new PagingPlaces(operation, reply);
        this.diagnostics = diagnostics;
    }

    /** Null if nothing is known. */
    public static @Nullable Paging of(ServiceOperation operation, Diagnostics diagnostics) {
        Node stated = operation.outline().node().get(EXTENSION);
        if (stated != null && stated.isBoolean() && !stated.isTrue()) {
            return OFF;
        }
        ServiceContent reply = operation.successes().stream()
                .filter(operation::hasBody)
                .map(success -> MediaType.preferred(success.content()))
                .findFirst()
                .orElse(null);
        if (reply == null || reply.isStream() || reply.schema().shape().kind() == Kind.BINARY) {
            if (stated != null) {
                diagnostics.report(Rule.INVALID_PAGING, stated, "The operation has no reply that could be a page.");
            }
            return null;
        }
        PagingReader reader = new PagingReader(operation, reply.schema(), diagnostics);
        if (stated != null) {
            return reader.stated(stated);
        }
        Node azure = operation.outline().node().get("x-ms-pageable");
        return azure != null && azure.isMapping()
                ? reader.azure(azure)
                : new PagingRecogniser(operation, reader.places).recognise();
    }

    private Paging azure(Node pageable) {
        Node name = pageable.get("nextLinkName");
        String link = name == null || name.isNull() ? "" : name.text();
        String named = new PagingPlaces.Property(List.of(pageable.string("itemName", "value")), reply).pointer();
        String items = itemOf(named) != null
                ? named
                : places.items().map(PagingPlaces.Property::pointer).orElse(null);
        Map<String, String> pointers = new TreeMap<>();
        if (items != null) {
            pointers.put(Keys.ITEMS, items);
        }
        if (!link.isEmpty()) {
            pointers.put(Keys.NEXT, new PagingPlaces.Property(List.of(link), reply).pointer());
        }
        boolean byGet = !operation.outline().method().equals("GET") && !pageable.has("operationName");
        return new Paging(
                link.isEmpty() ? PagingWay.LINK : PagingWay.URL,
                null,
                pointers,
                itemOf(items),
                null,
                null,
                byGet ? "GET" : null);
    }

    private @Nullable Paging stated(Node stated) {
        PagingWay way = PagingWay.named(stated.string(Keys.BY, ""));
        if (way == null) {
            return refuse(
                    stated,
                    EXTENSION + " must be false, or an object whose 'by' is one of "
                            + Stream.of(PagingWay.values())
                                    .map(known -> known.spelling)
                                    .toList() + ".");
        }
        Map<String, String> pointers = new TreeMap<>();
        places.items().ifPresent(items -> pointers.put(Keys.ITEMS, items.pointer()));
        if (way == PagingWay.LAST_ITEM) {
            pointers.put(Keys.NEXT, "/id");
        }
        List<String> members = Stream.concat(POINTERS.stream(), Stream.of(Keys.BY, Keys.PARAMETER, Keys.FIRST))
                .toList();
        for (Node member : stated.children()) {
            if (!members.contains(member.key())) {
                return refuse(
                        member,
                        "'" + member.key() + "' is no member of " + EXTENSION + "."
                                + Spelling.hint(member.key(), members));
            }
            if (POINTERS.contains(member.key())) {
                if (!member.isString()
                        || !(member.text().isEmpty() || member.text().startsWith("/"))) {
                    return refuse(member, "'" + member.key() + "' must be a JSON Pointer, such as /meta/next.");
                }
                pointers.put(member.key(), member.text());
            }
        }
        for (Node member : stated.children()) {
            SchemaNode root = way == PagingWay.LAST_ITEM && member.key().equals(Keys.NEXT)
                    ? itemOf(pointers.get(Keys.ITEMS))
                    : reply;
            if (POINTERS.contains(member.key()) && root != null && isMissing(root, member.text())) {
                diagnostics.report(
                        Rule.INVALID_VALUE,
                        member,
                        "The reply's schema declares nothing at " + member.text()
                                + "; if that is a slip, paging will end early.");
            }
        }
        return complete(stated, way, pointers);
    }

    private @Nullable Paging complete(Node stated, PagingWay way, Map<String, String> pointers) {
        boolean byValue = way == PagingWay.URL || way == PagingWay.TOKEN;
        boolean sends = way != PagingWay.URL && way != PagingWay.LINK && way != PagingWay.NONE;
        String lacking = byValue && !pointers.containsKey(Keys.NEXT)
                ? Keys.NEXT
                : sends && !stated.has(Keys.PARAMETER)
                        ? Keys.PARAMETER
                        : sends && !byValue && !pointers.containsKey(Keys.ITEMS) ? Keys.ITEMS : null;
        if (lacking != null) {
            return refuse(stated, "Paging by " + way.spelling + " needs '" + lacking + "'.");
        }
        Node parameter = stated.get(Keys.PARAMETER);
        Paging.Input input = parameter == null ? null : input(parameter.text());
        if (parameter != null && input == null) {
            List<String> names =
                    operation.parameters().stream().map(ServiceParameter::name).toList();
            return refuse(
                    parameter,
                    "The operation has no parameter '" + parameter.text()
                            + "'. A member of the body is named as body/cursor."
                            + Spelling.hint(parameter.text(), names));
        }
        Node first = stated.get(Keys.FIRST);
        if (first != null && !first.text().matches("\\d{1,9}")) {
            return refuse(first, "'first' must be a whole number.");
        }
        Long start =
                first != null ? Long.valueOf(first.text()) : input == null ? null : PagingRecogniser.firstOf(input);
        return new Paging(way, input, pointers, itemOf(pointers.get(Keys.ITEMS)), start, null, null);
    }

    /** A parameter's name, with or without its location, or {@code body}; then a slash before each member within it. */
    private Paging.@Nullable Input input(String written) {
        List<String> names = List.of(written.split("/", -1));
        List<String> within = names.subList(1, names.size());
        String last = names.get(names.size() - 1);
        for (ServiceParameter parameter : operation.parameters()) {
            String qualified = parameter.location() + "." + parameter.name();
            if (parameter.name().equals(names.get(0)) || qualified.equals(names.get(0))) {
                return new Paging.Input(
                        qualified,
                        within,
                        last,
                        Objects.requireNonNullElse(at(parameter.schema(), within), parameter.schema()));
            }
        }
        if (!names.get(0).equals(Keys.BODY)
                || within.isEmpty()
                || operation.body().isEmpty()) {
            return null;
        }
        SchemaNode body = MediaType.preferred(operation.body()).schema();
        return new Paging.Input(Keys.BODY, within, last, Objects.requireNonNullElse(at(body, within), body));
    }

    private @Nullable SchemaNode itemOf(@Nullable String pointer) {
        SchemaNode list = pointer == null ? null : at(reply, Pointers.tokens(pointer));
        return list == null || list.shape().kind() != Kind.LIST
                ? null
                : list.shape().inner();
    }

    private static boolean isMissing(SchemaNode root, String pointer) {
        List<String> names = Pointers.tokens(pointer);
        for (int i = 0; i < names.size(); i++) {
            SchemaNode holder = at(root, names.subList(0, i));
            if (holder != null && holder.shape().kind() == Kind.OBJECT && at(holder, names.subList(i, i + 1)) == null) {
                return true;
            }
        }
        return false;
    }

    private static @Nullable SchemaNode at(SchemaNode root, List<String> names) {
        SchemaNode schema = root;
        for (String name : names) {
            schema = schema == null ? null : schema.shape().fields().get(name);
        }
        return schema;
    }

    private @Nullable Paging refuse(Node at, String message) {
        diagnostics.report(Rule.INVALID_PAGING, at, message);
        return null;
    }
}
