package dev.stubwright.processor.java;

import static java.util.Objects.requireNonNull;

import dev.stubwright.processor.api.schema.Shape;
import dev.stubwright.processor.diagnostic.Diagnostics;
import dev.stubwright.processor.diagnostic.Rule;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Checks that each of the user's converters reads the type that its schemas would have had. */
final class Converters {
    private Converters() {}

    /** Returns the mappings that have a converter, each with the full name of the type that it reads. */
    static List<TypeMapping> check(ModelTypes models, Diagnostics diagnostics) {
        Map<String, TypeMapping> checked = new TreeMap<>();
        for (Shape shape : models.reached()) {
            TypeMapping mapping = models.mappingOf(shape);
            if (mapping == null) {
                continue;
            }
            TypeRef expected = models.unconverted(shape, new HashSet<>(Set.of(shape)));
            TypeRef converter = requireNonNull(mapping.converter());
            TypeRef declared = requireNonNull(mapping.wire());
            if (!matches(declared, expected)) {
                diagnostics.report(
                        Rule.INVALID_OPTION,
                        mapping.choice() + " needs a Converter<" + expected.qualified() + ", "
                                + mapping.as().qualified() + ">, but " + converter.qualified() + " reads "
                                + declared.qualified() + ".");
            }
            checked.put(
                    converter.qualified(),
                    new TypeMapping(mapping.format(), mapping.schema(), mapping.as(), converter, expected));
        }
        return List.copyOf(checked.values());
    }

    private static boolean matches(TypeRef declared, TypeRef expected) {
        String name = expected.erased().qualified();
        String written = declared.erased().qualified();
        // A class that is yet to be generated is known only as the converter's source spells it.
        boolean same = name.equals(written) || (declared.packageName().isEmpty() && name.endsWith("." + written));
        int count = expected.arguments().size();
        return same
                && declared.arguments().size() == count
                && IntStream.range(0, count)
                        .allMatch(i -> matches(
                                declared.arguments().get(i),
                                expected.arguments().get(i)));
    }
}
