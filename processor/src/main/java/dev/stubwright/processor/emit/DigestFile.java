package dev.stubwright.processor.emit;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.TypeSpec;
import dev.stubwright.processor.java.CompiledModels;
import dev.stubwright.processor.java.TypeRef;

/** The class from which another client's build learns what models this one has. The runtime never loads it. */
final class DigestFile {
    /** A class file holds strings of up to 65,535 bytes. */
    private static final int CHARS_PER_CONSTANT = 60_000;

    private DigestFile() {}

    static TypeRef typeIn(Context context) {
        return TypeRef.named(context.plan.modelPackage(), CompiledModels.HOLDER);
    }

    static String of(Context context) {
        Unit unit = context.unit(typeIn(context));
        TypeSpec.Builder type = TypeSpec.classBuilder(CompiledModels.HOLDER)
                .addJavadoc(
                        "Lets a client that names this one in <code>modelsFrom</code> find the models that it can share.\n")
                .addModifiers(FINAL);
        String text = String.join("\n", context.plan.digest(context.tables::keyOf)) + "\n";
        for (int at = 0; at < text.length(); at += CHARS_PER_CONSTANT) {
            String piece = text.substring(at, Math.min(text.length(), at + CHARS_PER_CONSTANT));
            // A text block drops the spaces that start or end a piece.
            String literal = piece.replaceAll("^ | $", "\\\\s");
            type.addField(FieldSpec.builder(unit.name(String.class), "PART_" + at / CHARS_PER_CONSTANT, STATIC, FINAL)
                    .initializer("\"\"\"\n$L\"\"\"", literal)
                    .build());
        }
        return unit.finish(type);
    }
}
