package dev.stubwright.processor.api.service;

import static java.util.Objects.requireNonNull;

import dev.stubwright.Schema;
import dev.stubwright.internal.format.Keys;
import dev.stubwright.internal.format.Kind;
import dev.stubwright.internal.format.PagingWay;
import dev.stubwright.processor.api.schema.SchemaNode;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the convention that an operation's parameters and reply both fit. */
final class PagingRecogniser {
    private static final Set<String> METHODS = Set.of("GET", "POST", "QUERY");
    private static final Kind[] TOKEN_KINDS = {
        Kind.STRING, Kind.UUID, Kind.INT, Kind.LONG, Kind.DECIMAL, Kind.MAP, Kind.ANY
    };
    private static final Kind[] NUMBER_KINDS = {Kind.INT, Kind.LONG, Kind.DECIMAL, Kind.STRING};

    private final ServiceOperation operation;
    private final PagingPlaces places;
    private final PagingPlaces.@Nullable Property items;
    private final Map<String, String> marks = new TreeMap<>();

    PagingRecogniser(ServiceOperation operation, PagingPlaces places) {
        this.operation = operation;
        this.places = places;
        this.items = places.items().orElse(null);
    }

    /** Null if none fits. */
    @Nullable
    Paging recognise() {
        if (!METHODS.contains(operation.outline().method()) || !places.hasList()) {
            return null;
        }
        if (items != null) {
            marks.put(Keys.ITEMS, items.pointer());
        }
        PagingConventions.FLAGS.forEach((key, name) ->
                places.property(name, Schema.Type.BOOLEAN).ifPresent(flag -> marks.put(key, flag.pointer())));
        for (PagingConventions.Convention convention : PagingConventions.ALL) {
            Paging paging = convention.needsFlag() && !hasFlag() ? null : by(convention);
            if (paging != null) {
                return paging;
            }
        }
        boolean linked = operation.successes().stream()
                .flatMap(success -> success.headers().stream())
                .anyMatch(header -> header.name().equalsIgnoreCase("Link"));
        return linked && items != null
                ? new Paging(PagingWay.LINK, null, Map.of(Keys.ITEMS, items.pointer()), item(), null, null, null)
                : null;
    }

    private boolean hasFlag() {
        return marks.containsKey(Keys.MORE) || marks.containsKey(Keys.LAST);
    }

    private @Nullable Paging by(PagingConventions.Convention convention) {
        PagingWay way = convention.way();
        boolean counted = way == PagingWay.PAGE || way == PagingWay.OFFSET;
        Pattern name = convention.parameter();
        Paging.Input input = name == null
                ? null
                : places.input(name, counted ? NUMBER_KINDS : TOKEN_KINDS).orElse(null);
        if (name != null && input == null) {
            return null;
        }
        if (counted) {
            return counted(way, requireNonNull(input));
        }
        String next = way == PagingWay.LAST_ITEM ? idOfItem() : next(requireNonNull(convention.property()), input);
        if (next == null || (input == null && !operation.outline().method().equals("GET"))) {
            return null;
        }
        marks.put(Keys.NEXT, next);
        String backward = way != PagingWay.LAST_ITEM
                ? null
                : places.input(PagingConventions.BACKWARD, Kind.STRING)
                        .map(Paging.Input::holder)
                        .orElse(null);
        return new Paging(way, input, marks, item(), null, backward, null);
    }

    private @Nullable String next(Pattern name, Paging.@Nullable Input input) {
        return places.properties.stream()
                .filter(property -> switch (property.schema().shape().kind()) {
                    case STRING, UUID -> !property.schema().shape().isEnum();
                    case INT, LONG, DECIMAL -> input != null;
                    case MAP -> input != null && input.schema().shape().kind() == Kind.MAP;
                    case ANY, UNION ->
                        property.schema().shape().leaves().stream()
                                .noneMatch(leaf -> leaf.shape().kind() == Kind.OBJECT);
                    default -> false;
                })
                .filter(property -> property.is(name))
                .map(PagingPlaces.Property::pointer)
                .findFirst()
                .orElse(null);
    }

    private @Nullable String idOfItem() {
        SchemaNode item = item();
        List<SchemaNode> forms = item == null
                ? List.of()
                : item.shape().kind() == Kind.UNION ? item.shape().leaves() : List.of(item);
        return !forms.isEmpty()
                        && forms.stream().allMatch(form -> form.shape().fields().containsKey("id"))
                ? "/id"
                : null;
    }

    private @Nullable Paging counted(PagingWay way, Paging.Input input) {
        Map<String, String> pointers = new TreeMap<>(marks);
        PagingConventions.NUMBERS.forEach((key, name) -> places.property(name, Schema.Type.INTEGER, Schema.Type.NUMBER)
                .ifPresent(number -> pointers.put(key, number.pointer())));
        if (way == PagingWay.OFFSET) {
            pointers.remove(Keys.PAGES);
        }
        if (items == null || pointers.size() == 1) {
            return null;
        }
        if (way == PagingWay.PAGE) {
            places.property(PagingConventions.CURRENT_PAGE, Schema.Type.INTEGER)
                    .ifPresent(number -> pointers.put(Keys.CURRENT, number.pointer()));
        }
        return new Paging(way, input, pointers, item(), firstOf(input), null, null);
    }

    /** The number that a server takes when it is given none. */
    static @Nullable Long firstOf(Paging.Input input) {
        Object fallback = input.schema().annotation("default");
        Object least = input.schema().assertions().get("minimum");
        String first = String.valueOf(fallback != null ? fallback : "1".equals(String.valueOf(least)) ? least : null);
        return first.equals("0") || first.equals("1") ? Long.valueOf(first) : null;
    }

    private @Nullable SchemaNode item() {
        return items == null ? null : items.schema().shape().inner();
    }
}
