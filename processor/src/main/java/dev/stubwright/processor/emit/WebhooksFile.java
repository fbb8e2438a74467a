package dev.stubwright.processor.emit;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.stubwright.processor.api.outline.OperationOutline;
import dev.stubwright.processor.api.table.DescriptorTables;
import dev.stubwright.processor.java.ClientPlan;
import dev.stubwright.processor.java.TypeRef;

/** The class that reads what the server sends. */
final class WebhooksFile {
    private WebhooksFile() {}

    static String of(Context context) {
        Unit unit = context.unit(context.plan.webhooks());
        TypeSpec.Builder type = TypeSpec.classBuilder(context.plan.webhooks().simpleName())
                .addJavadoc(
                        "Reads the received bodies of webhooks and callbacks. A null content type means the declared one.\n")
                .addModifiers(PUBLIC, FINAL)
                .addMethod(MethodSpec.constructorBuilder().addModifiers(PRIVATE).build());
        for (ClientPlan.Receiver receiver : context.plan.receivers()) {
            OperationOutline outline = receiver.operation().outline();
            String prose = Javadoc.paragraphs(
                    context.javadoc.block(outline.summary()), context.javadoc.block(outline.description()));
            type.addMethod(unit.method(receiver.name(), prose, outline.deprecated())
                    .addModifiers(STATIC)
                    .returns(unit.type(receiver.payload()))
                    .addParameter(unit.type(TypeRef.of(String.class).orNull()), "contentType")
                    .addParameter(byte[].class, "body")
                    .addCode(
                            "return $T.CATALOG.receive($S, contentType, body);\n",
                            unit.name(context.descriptors),
                            DescriptorTables.keyOfIncoming(receiver.operation()))
                    .build());
        }
        return unit.finish(type);
    }
}
