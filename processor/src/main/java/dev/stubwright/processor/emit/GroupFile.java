package dev.stubwright.processor.emit;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.stubwright.Client;
import dev.stubwright.processor.java.ClientPlan;

/** The class of a tag. */
final class GroupFile {
    private GroupFile() {}

    static String of(ClientPlan.Group group, Context context) {
        Unit unit = context.unit(group.type());
        String javadoc = Javadoc.paragraphs(
                tagged(group), context.javadoc.block(group.tag().description()));
        TypeSpec.Builder type = Unit.documented(
                        TypeSpec.classBuilder(group.type().simpleName()), javadoc)
                .addModifiers(PUBLIC, FINAL)
                .addField(unit.name(Client.class), "client", PRIVATE, FINAL)
                .addMethod(MethodSpec.constructorBuilder()
                        .addParameter(unit.name(Client.class), "client")
                        .addCode("this.client = client;\n")
                        .build());
        group.methods().forEach(method -> type.addMethods(StartMethods.of(method, "this.client", unit, context)));
        return unit.finish(type);
    }

    static String tagged(ClientPlan.Group group) {
        return "The operations tagged " + Javadoc.code(group.tag().name()) + ".";
    }
}
