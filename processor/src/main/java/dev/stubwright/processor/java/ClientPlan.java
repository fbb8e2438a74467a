package dev.stubwright.processor.java;

import dev.stubwright.processor.api.outline.SecuritySchemeOutline;
import dev.stubwright.processor.api.outline.TagOutline;
import dev.stubwright.processor.api.service.Service;
import dev.stubwright.processor.api.service.ServiceOperation;
import java.util.List;

/**
 * Every class of a client, named and typed.
 *
 * @param methods the operations that have no tag
 * @param models every model type, nested ones included
 */
public record ClientPlan(
        Service service,
        TypeRef client,
        TypeRef webhooks,
        String modelPackage,
        List<Group> groups,
        List<Method> methods,
        List<Scheme> schemes,
        List<OperationPlan> operations,
        List<Receiver> receivers,
        List<ModelType> models) {

    /** The class of a tag, and the client's method that gives it. */
    public record Group(String accessor, TypeRef type, TagOutline tag, List<Method> methods) {}

    /** A method that starts an operation. */
    public record Method(String name, OperationPlan plan) {}

    /** The method that takes a security scheme's credential. */
    public record Scheme(String name, SecuritySchemeOutline outline) {}

    /** The method that reads the body of a webhook or a callback. */
    public record Receiver(String name, TypeRef payload, ServiceOperation operation) {}

    /** {@code name} is the prefix of the client's class; if it is empty, the package's last segment is. */
    public static ClientPlan of(Service service, String packageName, String name, JavaRules rules) {
        return new ClientPlanner(service, packageName, rules).plan(name);
    }
}
