package dev.stubwright.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.stubwright.CheckReturnValue;
import dev.stubwright.description.Parameter.Location;
import dev.stubwright.internal.format.Kind;
import dev.stubwright.processor.api.outline.OperationOutline;
import dev.stubwright.processor.emit.Comments.Overload;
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
            overloads.add(overload(
                    method.name(), new Overload(plan, body, overloads.isEmpty(), false), client, unit, context));
            if (primitives == 1 && !boxedBody) {
                overloads.add(overload(method.name(), new Overload(plan, body, false, true), client, unit, context));
            }
        }
        return overloads;
    }

    private static MethodSpec overload(String name, Overload overload, String client, Unit unit, Context context) {
        OperationPlan plan = overload.plan();
        Body body = overload.body();
        ClassName request = unit.name(plan.request());
        MethodSpec.Builder spec = unit.method(
                        name,
                        context.comments.ofStart(overload, unit),
                        plan.operation().outline().deprecated())
                .addAnnotation(unit.name(CheckReturnValue.class))
                .returns(request)
                .addCode("return new $T($L)", request, client);
        for (Setter argument : plan.arguments()) {
            // Null takes the value that the client has for a path's variable.
            boolean fillable = argument.parameter().outline().location() == Location.PATH;
            TypeRef type = argument.type();
            TypeName taken = type.isBox() && !overload.boxed()
                    ? unit.unboxed(type)
                    : unit.type(fillable || type.isBox() ? type.orNull() : type);
            spec.addParameter(taken, argument.name()).addCode(".set($S, $N)", argument.key(), argument.name());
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

    /** What the description says of an operation, and its method and path. */
    static String prose(OperationOutline outline, Javadoc javadoc) {
        String description =
                outline.description().strip().equals(outline.summary().strip()) ? "" : outline.description();
        return Javadoc.paragraphs(javadoc.block(outline.summary()), javadoc.block(description), route(outline));
    }

    static String route(OperationOutline outline) {
        return Javadoc.code(outline.method() + " " + outline.path());
    }
}
