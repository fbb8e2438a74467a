package dev.stubwright.processor.emit;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.stubwright.processor.java.ModelType;
import dev.stubwright.processor.java.TypeRef;
import dev.stubwright.support.Catalog;
import dev.stubwright.support.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Supplier;

/** The descriptor tables, in classes small enough that a call loads little more than it needs. */
final class DescriptorFiles {
    private static final int CHARS_PER_CLASS = 48_000;
    private static final int TABLES_PER_CLASS = 150;

    /** A class file holds strings of up to 65,535 bytes. */
    private static final int CHARS_PER_LITERAL = 60_000;

    private final Context context;
    private final Map<String, ModelType> modelsByKey = new HashMap<>();

    private DescriptorFiles(Context context) {
        this.context = context;
        context.plan.models().forEach(model -> modelsByKey.put(context.tables.keyOf(model.schema()), model));
        context.plan.twins().forEach((schema, model) -> modelsByKey.put(context.tables.keyOf(schema), model));
    }

    static Map<TypeRef, Supplier<String>> of(Context context) {
        DescriptorFiles writer = new DescriptorFiles(context);
        List<SortedMap<String, String>> chunks = chunks(context.tables.json());
        Map<TypeRef, Supplier<String>> files = new LinkedHashMap<>();
        files.put(context.descriptors, () -> writer.index(chunks));
        for (int i = 0; i < chunks.size() && chunks.size() > 1; i++) {
            int number = i;
            files.put(writer.chunkType(number), () -> writer.chunk(number, chunks.get(number)));
        }
        return files;
    }

    private static List<SortedMap<String, String>> chunks(SortedMap<String, String> tables) {
        List<SortedMap<String, String>> chunks = new ArrayList<>();
        SortedMap<String, String> chunk = new TreeMap<>();
        int size = 0;
        for (Map.Entry<String, String> table : tables.entrySet()) {
            size += table.getValue().length();
            if (!chunk.isEmpty() && (size > CHARS_PER_CLASS || chunk.size() == TABLES_PER_CLASS)) {
                chunks.add(chunk);
                chunk = new TreeMap<>();
                size = table.getValue().length();
            }
            chunk.put(table.getKey(), table.getValue());
        }
        chunks.add(chunk);
        return chunks;
    }

    private TypeRef chunkType(int number) {
        return TypeRef.named(context.descriptors.packageName(), context.descriptors.simpleName() + (number + 1));
    }

    private String index(List<SortedMap<String, String>> chunks) {
        Unit unit = context.unit(context.descriptors, Set.of(Factories.CLASS_NAME), Set.of());
        Factories factories = new Factories(unit, CatalogHome.isNeeded(context));
        ClassName self = unit.name(context.descriptors);
        CodeBlock.Builder body = CodeBlock.builder();
        if (chunks.size() == 1) {
            body.add(lookup(chunks.get(0), unit, factories));
        } else {
            search(chunks, 0, chunks.size(), body, unit);
        }
        TypeSpec.Builder type = TypeSpec.classBuilder(self)
                .addJavadoc("What the runtime knows of the description. It is for the generated classes alone.\n")
                .addModifiers(PUBLIC, FINAL)
                .addMethod(MethodSpec.constructorBuilder().addModifiers(PRIVATE).build());
        FieldSpec.Builder catalog = FieldSpec.builder(unit.name(Catalog.class), "CATALOG", PUBLIC, STATIC, FINAL);
        MethodSpec.Builder find = find(unit).addCode(body.build());
        if (CatalogHome.isNeeded(context)) {
            type.addField(catalog.initializer("$T.of($L, new $T())", unit.name(Catalog.class), Catalog.FORMAT, self)
                            .build())
                    .addMethod(find.addModifiers(PUBLIC)
                            .addAnnotation(unit.name(Override.class))
                            .build());
            CatalogHome.addTo(type, unit, context);
        } else {
            // Such a client needs nothing that format 1 lacks, and so runs on every runtime.
            type.addField(catalog.initializer("$T.of(1, $T::find)", unit.name(Catalog.class), self)
                            .build())
                    .addMethod(find.addModifiers(PRIVATE, STATIC).build());
        }
        return unit.finish(factories.addTo(type));
    }

    /** The chunks hold ranges of sorted keys, so a binary search finds a key's. */
    private void search(List<SortedMap<String, String>> chunks, int from, int to, CodeBlock.Builder code, Unit unit) {
        if (to - from == 1) {
            code.add("return $T.find(key);\n", unit.name(chunkType(from)));
            return;
        }
        int middle = (from + to) / 2;
        code.beginControlFlow("if (key.compareTo($S) < 0)", chunks.get(middle).firstKey());
        search(chunks, from, middle, code, unit);
        code.endControlFlow();
        search(chunks, middle, to, code, unit);
    }

    private String chunk(int number, SortedMap<String, String> tables) {
        Unit unit = context.unit(chunkType(number), Set.of(Factories.CLASS_NAME), Set.of());
        Factories factories = new Factories(unit, CatalogHome.isNeeded(context));
        return unit.finish(
                factories.addTo(TypeSpec.classBuilder(chunkType(number).simpleName())
                        .addModifiers(FINAL)
                        .addMethod(find(unit)
                                .addModifiers(STATIC)
                                .addCode(lookup(tables, unit, factories))
                                .build())));
    }

    private static MethodSpec.Builder find(Unit unit) {
        return MethodSpec.methodBuilder("find")
                .returns(unit.type(TypeRef.of(Table.class).orNull()))
                .addParameter(unit.name(String.class), "key");
    }

    private CodeBlock lookup(SortedMap<String, String> tables, Unit unit, Factories factories) {
        CodeBlock.Builder code =
                CodeBlock.builder().add("return switch (key) {\n").indent();
        tables.forEach((key, json) -> {
            code.add("case $S -> $T.of($>$L$<)", key, unit.name(Table.class), literals(json));
            ModelType model = modelsByKey.get(key);
            if (model != null) {
                code.add(factories.of(model));
            }
            code.add(";\n");
        });
        return code.add("default -> null;\n").unindent().add("};\n").build();
    }

    /** A text block where the JSON fits one, since it needs no escaped quotes. */
    private static String literals(String json) {
        if (json.length() <= CHARS_PER_LITERAL) {
            String text = json.replace("\\", "\\\\");
            return "\"\"\"\n" + text + (text.endsWith("\"") ? "\n" : "") + "\"\"\"";
        }
        StringJoiner literals = new StringJoiner(",\n");
        for (int at = 0; at < json.length(); at += CHARS_PER_LITERAL) {
            String piece = json.substring(at, Math.min(json.length(), at + CHARS_PER_LITERAL));
            literals.add('"' + piece.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"');
        }
        return literals.toString();
    }
}
