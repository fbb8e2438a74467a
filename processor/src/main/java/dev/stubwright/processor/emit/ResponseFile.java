package dev.stubwright.processor.emit;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PUBLIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.stubwright.CheckReturnValue;
import dev.stubwright.Response;
import dev.stubwright.processor.api.outline.ParameterOutline;
import dev.stubwright.processor.java.OperationPlan;
import java.util.Optional;

/** An operation's response class. */
final class ResponseFile {
    private ResponseFile() {}

    static String of(OperationPlan plan, Context context) {
        Unit unit = context.unit(plan.response());
        String javadoc = "A response to " + StartMethods.route(plan.operation().outline()) + ".";
        TypeSpec.Builder type = Unit.documented(
                        TypeSpec.classBuilder(plan.response().simpleName()), javadoc)
                .addModifiers(PUBLIC, FINAL)
                .superclass(unit.name(Response.class))
                .addMethod(MethodSpec.constructorBuilder()
                        .addParameter(unit.name(Response.class), "response")
                        .addCode("super(response);\n")
                        .build());
        for (OperationPlan.Reply reply : plan.replies()) {
            String status = reply.response().status();
            String prose = reply.content().view() == 0
                    ? ((status.equals("default") ? "Any other status" : "Status " + status) + ". "
                                    + context.javadoc.block(
                                            reply.response().outline().description()))
                            .strip()
                    : "Status " + status + ", as "
                            + Javadoc.code(reply.content().outline().mediaType()) + ".";
            type.addMethod(unit.method(reply.name(), prose, false)
                    .returns(unit.type(Optional.class, reply.type()))
                    .addCode("return bodyOf($S, $L);\n", status, reply.content().view())
                    .build());
        }
        for (OperationPlan.Header header : plan.headers()) {
            ParameterOutline outline = header.header().outline();
            type.addMethod(
                    unit.method(header.name(), context.javadoc.block(outline.description()), outline.deprecated())
                            .returns(unit.type(Optional.class, header.type()))
                            .addCode("return headerOf($S, $S);\n", header.status(), outline.name())
                            .build());
        }
        for (OperationPlan.Link link : plan.links()) {
            ClassName target = unit.name(link.target());
            type.addMethod(
                    unit.method(link.name(), context.javadoc.block(link.link().description()), false)
                            .addAnnotation(unit.name(CheckReturnValue.class))
                            .returns(target)
                            .addCode(
                                    "return follow($S, $S, $T::new);\n",
                                    link.status(),
                                    link.link().name(),
                                    target)
                            .build());
        }
        return unit.finish(type);
    }
}
