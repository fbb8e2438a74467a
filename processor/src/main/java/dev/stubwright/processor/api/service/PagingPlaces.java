package dev.stubwright.processor.api.service;

import static java.util.Objects.requireNonNull;

import dev.stubwright.Schema;
import dev.stubwright.description.Parameter;
import dev.stubwright.internal.format.Keys;
import dev.stubwright.internal.format.Kind;
import dev.stubwright.internal.format.MediaType;
import dev.stubwright.processor.api.schema.SchemaNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The places in an operation's request and reply that paging may use. */
final class PagingPlaces {
    private static final int DEPTH = 3;

    /** A reply's property, by the names that lead to it. */
    record Property(List<String> names, SchemaNode schema) {
        String pointer() {
            StringBuilder pointer = new StringBuilder();
            names.forEach(
                    name -> pointer.append('/').append(name.replace("~", "~0").replace("/", "~1")));
            return pointer.toString();
        }

        /** Whether its name, alone or after its holder's, matches. */
        boolean is(Pattern pattern) {
            int size = names.size();
            String name = size == 0 ? "" : PagingConventions.letters(names.get(size - 1));
            return pattern.matcher(name).matches()
                    || (size > 1
                            && pattern.matcher(PagingConventions.letters(names.get(size - 2)) + "." + name)
                                    .matches());
        }

        Schema.Type type() {
            return schema.shape().kind().type;
        }
    }

    /** The shallowest first. */
    final List<Property> properties = new ArrayList<>();

    /** The body's first, since descriptions that are converted from AWS's repeat them as parameters that no server reads. */
    final List<Paging.Input> inputs = new ArrayList<>();

    PagingPlaces(ServiceOperation operation, SchemaNode reply) {
        gather(reply);
        ServiceContent body = operation.body().isEmpty() ? null : MediaType.preferred(operation.body());
        if (body != null
                && (body.type().holdsJson() || body.type().isForm())
                && !operation.outline().method().equals("GET")) {
            gather(Keys.BODY, List.of(), body.schema());
        }
        for (ServiceParameter parameter : operation.parameters()) {
            if (parameter.outline().location() == Parameter.Location.QUERY) {
                inputs.add(
                        new Paging.Input("query." + parameter.name(), List.of(), parameter.name(), parameter.schema()));
                gather("query." + parameter.name(), List.of(), parameter.schema());
            }
        }
    }

    private void gather(SchemaNode reply) {
        properties.add(new Property(List.of(), reply));
        for (int i = 0; i < properties.size(); i++) {
            Property holder = properties.get(i);
            boolean alone = i == 1 && reply.shape().fields().size() == 1;
            if (i == 0 || (holder.names.size() < DEPTH && (alone || holder.is(PagingConventions.WRAPPER)))) {
                holder.schema
                        .shape()
                        .fields()
                        .forEach((name, schema) -> properties.add(new Property(with(holder.names, name), schema)));
            }
        }
    }

    private void gather(String holder, List<String> within, SchemaNode object) {
        object.shape().fields().forEach((name, schema) -> {
            inputs.add(new Paging.Input(holder, with(within, name), name, schema));
            if (within.isEmpty()
                    && PagingConventions.WRAPPER
                            .matcher(PagingConventions.letters(name))
                            .matches()) {
                gather(holder, List.of(name), schema);
            }
        });
    }

    private static List<String> with(List<String> names, String name) {
        return Stream.concat(names.stream(), Stream.of(name)).toList();
    }

    Optional<Property> property(Pattern name, Schema.Type... types) {
        return properties.stream()
                .filter(property -> List.of(types).contains(property.type()) && property.is(name))
                .findFirst();
    }

    /** One that a date or a flag could share its name with is none. */
    Optional<Paging.Input> input(Pattern name, Kind... kinds) {
        return inputs.stream()
                .filter(input -> List.of(kinds).contains(input.schema().shape().kind())
                        && name.matcher(PagingConventions.letters(input.name())).matches())
                .findFirst();
    }

    boolean hasList() {
        return properties.stream().anyMatch(property -> property.type() == Schema.Type.ARRAY);
    }

    /** The list of the items; empty if there is none, or no telling which. */
    Optional<Property> items() {
        List<Property> lists = properties.stream()
                .filter(property -> property.type() == Schema.Type.ARRAY)
                .toList();
        List<Predicate<Property>> narrowings = List.of(
                list -> !list.is(PagingConventions.NOT_ITEMS),
                list -> list.is(PagingConventions.ITEMS),
                list -> list.names.size() == 1,
                list -> list.schema.shape().inner() != null
                        && requireNonNull(list.schema.shape().inner()).shape().isClass());
        for (Predicate<Property> narrowing : narrowings) {
            List<Property> left = lists.stream().filter(narrowing).toList();
            lists = left.isEmpty() ? lists : left;
        }
        return lists.size() == 1 ? Optional.of(lists.get(0)) : Optional.empty();
    }
}
