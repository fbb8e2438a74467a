package dev.stubwright.processor.emit;

import static java.util.Objects.requireNonNull;
import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PROTECTED;
import static javax.lang.model.element.Modifier.PUBLIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.stubwright.Client;
import dev.stubwright.ItemStream;
import dev.stubwright.Request;
import dev.stubwright.Response;
import dev.stubwright.ServerSentEvent;
import dev.stubwright.processor.api.outline.ParameterOutline;
import dev.stubwright.processor.java.OperationPlan;
import dev.stubwright.processor.java.OperationPlan.Body;
import dev.stubwright.processor.java.OperationPlan.Setter;
import dev.stubwright.processor.java.TypeRef;
import java.util.stream.Stream;

/** An operation's request class. */
final class RequestFile {
    private RequestFile() {}

    static String of(OperationPlan plan, Context context) {
        Unit unit = context.unit(plan.request());
        ClassName self = unit.name(plan.request());
        ClassName response = unit.name(plan.response());
        String javadoc = "A request to " + StartMethods.route(plan.operation().outline()) + ".";
        TypeSpec.Builder type = Unit.documented(TypeSpec.classBuilder(self), javadoc)
                .addModifiers(PUBLIC, FINAL)
                .superclass(unit.type(Request.class, plan.request(), plan.result(), plan.response()))
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(PUBLIC)
                        .addParameter(unit.name(Client.class), "client")
                        .addCode("super(client, $S);\n", plan.operation().key())
                        .build());
        for (Setter setter : plan.setters()) {
            ParameterOutline outline = setter.parameter().outline();
            String prose = context.comments.ofValue(
                    context.parameters.of(plan, setter, unit),
                    setter.parameter().schema());
            for (TypeName value : unit.setterTypes(
                    setter.types().stream().map(TypeRef::orNull).toList())) {
                type.addMethod(unit.method(setter.name(), prose, outline.deprecated())
                        .returns(self)
                        .addParameter(value, "value")
                        .addCode("return set($S, value);\n", setter.key())
                        .build());
                prose = context.comments.ofOverload(prose);
            }
        }
        for (Body body : plan.bodies()) {
            String prose = Javadoc.paragraphs(
                    "The body, as " + Javadoc.code(body.content().outline().mediaType()) + ".",
                    context.javadoc.block(
                            requireNonNull(plan.operation().outline().body()).description()));
            type.addMethod(unit.method(body.name(), prose, false)
                    .returns(self)
                    .addParameter(
                            unit.type(
                                    plan.bodyArgument() == OperationPlan.BodyArgument.REQUIRED
                                            ? body.type()
                                            : body.type().orNull()),
                            "body")
                    .addCode("return withBody($L, body);\n", body.content().view())
                    .build());
        }
        TypeRef item = plan.streamItem();
        if (item != null) {
            type.addMethod(unit.method("stream", "Sends, and gives the items as they arrive. Close the stream.", false)
                    .returns(unit.type(ItemStream.class, item))
                    .addCode("return openStream();\n")
                    .build());
        }
        if (plan.hasEvents()) {
            type.addMethod(unit.method(
                            "events",
                            "Sends, and gives each event with its name, id and data. Close the stream.",
                            false)
                    .returns(unit.type(ItemStream.class, TypeRef.of(ServerSentEvent.class)))
                    .addCode("return $T.events(this);\n", unit.name(ItemStream.class))
                    .build());
        }
        OperationPlan.PagedItems paged = plan.pagedItems();
        if (paged != null) {
            String prose = context.javadoc.block("The items of all pages, each page fetched when it is needed. "
                    + paged.paging().inWords());
            type.addMethod(unit.method("items", prose, false)
                    .returns(unit.type(Stream.class, paged.type()))
                    .addCode("return pagedItems();\n")
                    .build());
        }
        return unit.finish(type.addMethod(MethodSpec.methodBuilder("typed")
                .addAnnotation(unit.name(Override.class))
                .addModifiers(PROTECTED)
                .returns(response)
                .addParameter(unit.name(Response.class), "response")
                .addCode("return new $T(response);\n", response)
                .build()));
    }
}
