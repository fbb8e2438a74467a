package dev.stubwright.processor.emit;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import dev.stubwright.CheckReturnValue;
import dev.stubwright.internal.format.Kind;
import dev.stubwright.processor.api.outline.OperationOutline;
import dev.stubwright.processor.java.ClientPlan;
import dev.stubwright.processor.java.OperationPlan;
import dev.stubwright.processor.java.OperationPlan.Body;
import dev.stubwright.processor.java.OperationPlan.BodyArgument;
import dev.stubwright.processor.java.OperationPlan.Setter;
import dev.stubwright.processor.java.TypeRef;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The overloads of the method that starts an operation's request. */
final class StartMethods {
    private StartMethods() {}

    static List<MethodSpec> of(ClientPlan.Method method, String client, Unit unit, Context context) {
        OperationPlan plan = method.plan();
        List<@Nullable Body> bodies = new ArrayList<>();
        if (plan.bodyArgument() != BodyArgument.REQUIRED) {
            bodies.add(null);
        }
        if (plan.bodyArgument() != BodyArgument.NONE) {
            bodies.addAll(plan.bodyOverloads());
        }
        // With two primitives, a call that mixes boxed and plain values could not choose between the overloads.
        long primitives = plan.arguments().stream()
                .filter(argument -> argument.type().isBox())
                .count();
        boolean boxedBody = bodies.stream()
                .anyMatch(body ->
                        body != null && (body.type().isBox() || body.type().equals(TypeRef.OBJECT)));
        List<MethodSpec> overloads = new ArrayList<>();
        for (Body body : bodies) {
            String javadoc = overloads.isEmpty()
                    ? javadoc(plan, context)
                    : "The same, with a body of type "
                            + Javadoc.code(
                                    requireNonNull(body).content().outline().mediaType()) + ".";
            overloads.add(overload(method, body, false, javadoc, client, unit));
            if (primitives == 1 && !boxedBody) {
                overloads.add(
                        overload(method, body, true, "The same; null takes the client-wide value.", client, unit));
            }
        }
        return overloads;
    }

    private static MethodSpec overload(
            ClientPlan.Method method, @Nullable Body body, boolean boxed, String javadoc, String client, Unit unit) {
        OperationPlan plan = method.plan();
        ClassName request = unit.name(plan.request());
        MethodSpec.Builder spec = unit.method(
                        method.name(), javadoc, plan.operation().outline().deprecated())
                .addAnnotation(unit.name(CheckReturnValue.class))
                .returns(request)
                .addCode("return new $T($L)", request, client);
        for (Setter argument : plan.arguments()) {
            spec.addParameter(boxed ? unit.type(argument.type()) : unit.unboxed(argument.type()), argument.name())
                    .addCode(".set($S, $N)", argument.key(), argument.name());
        }
        if (body != null) {
            spec.addParameter(unit.unboxed(body.type()), "body").addCode(".$N(body)", body.name());
        } else if (plan.bodyArgument() == BodyArgument.EMPTY_UNLESS_GIVEN) {
            Body empty = plan.bodies().get(0);
            boolean map = empty.content().schema().shape().kind() == Kind.MAP;
            spec.addCode(map ? ".$N($T.of())" : ".$N($T.builder().build())", empty.name(), unit.name(empty.type()));
        }
        return spec.addCode(";\n").build();
    }

    private static String javadoc(OperationPlan plan, Context context) {
        OperationOutline outline = plan.operation().outline();
        String description =
                outline.description().strip().equals(outline.summary().strip()) ? "" : outline.description();
        StringBuilder tags = new StringBuilder();
        for (Setter argument : plan.arguments()) {
            param(
                    argument.name(),
                    context.javadoc.sentence(argument.parameter().outline().description()),
                    tags);
        }
        if (plan.bodyArgument() == BodyArgument.REQUIRED) {
            param(
                    "body",
                    context.javadoc.sentence(requireNonNull(outline.body()).description()),
                    tags);
        }
        String prose = Javadoc.paragraphs(
                context.javadoc.block(outline.summary()), context.javadoc.block(description), route(outline));
        return tags.length() == 0 ? prose : prose + "\n" + tags;
    }

    private static void param(String name, String sentence, StringBuilder tags) {
        if (!sentence.isEmpty()) {
            tags.append("\n@param ").append(name).append(' ').append(sentence);
        }
    }

    static String route(OperationOutline outline) {
        return Javadoc.code(outline.method() + " " + outline.path());
    }
}
