package dev.stubwright.processor.java;

import static java.util.Objects.requireNonNull;

import dev.stubwright.internal.format.MediaType;
import dev.stubwright.processor.api.outline.SecuritySchemeOutline;
import dev.stubwright.processor.api.outline.TagOutline;
import dev.stubwright.processor.api.service.Service;
import dev.stubwright.processor.api.service.ServiceOperation;
import dev.stubwright.processor.java.ClientPlan.Group;
import dev.stubwright.processor.java.ClientPlan.Method;
import dev.stubwright.processor.java.ClientPlan.Receiver;
import dev.stubwright.processor.java.ClientPlan.Scheme;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Plans a whole client. */
final class ClientPlanner {
    private static final int MAX_TAG_LENGTH = 120;

    private final Service service;
    private final String packageName;
    private final ModelTypes models = new ModelTypes();

    ClientPlanner(Service service, String packageName) {
        this.service = service;
        this.packageName = packageName;
    }

    ClientPlan plan(String name) {
        Map<ServiceOperation, String> stems = OperationNames.stems(service.operations());
        Map<ServiceOperation, String> incomingStems = OperationNames.incomingStems(service, stems);
        String modelPackage = packageName + ".model";
        planModels(modelPackage, stems, incomingStems);

        OperationPlanner planner = new OperationPlanner(service, models, stems, packageName + ".operation");
        List<OperationPlan> operations =
                service.operations().stream().map(planner::plan).toList();
        Map<String, List<OperationPlan>> byTag = new HashMap<>();
        List<OperationPlan> untagged = new ArrayList<>();
        for (OperationPlan plan : operations) {
            List<String> tags = plan.operation().outline().tags();
            new HashSet<>(tags)
                    .forEach(tag -> byTag.computeIfAbsent(tag, unused -> new ArrayList<>())
                            .add(plan));
            if (tags.isEmpty()) {
                untagged.add(plan);
            }
        }
        NameScope clientScope = NameScope.ofMembers(Reserved.CLIENT);
        List<Group> groups = groups(byTag, clientScope);
        String prefix = Words.type(name.isEmpty() ? packageName.substring(packageName.lastIndexOf('.') + 1) : name);
        return new ClientPlan(
                service,
                TypeRef.named(packageName, prefix + "Client"),
                TypeRef.named(packageName, prefix + "Webhooks"),
                modelPackage,
                groups,
                methods(untagged, "", clientScope),
                schemes(),
                operations,
                receivers(incomingStems),
                List.copyOf(models.all()));
    }

    private void planModels(
            String modelPackage, Map<ServiceOperation, String> stems, Map<ServiceOperation, String> incomingStems) {
        if (!service.outline().filtered()) {
            service.components().values().forEach(models::reach);
            service.imported().forEach(models::reach);
        }
        InlineRoots roots = new InlineRoots(models);
        service.operations().forEach(operation -> roots.addOperation(operation, requireNonNull(stems.get(operation))));
        service.incoming().forEach(request -> roots.addBody(request, requireNonNull(incomingStems.get(request))));
        TypeNames names = new TypeNames(modelPackage);
        names.name(models.all(), new Positions(models, roots.names()));
        new ModelMembers(models, names).fill();
    }

    private List<Group> groups(Map<String, List<OperationPlan>> byTag, NameScope clientScope) {
        List<TagOutline> tags = service.outline().tags().stream()
                .filter(tag -> byTag.containsKey(tag.name()))
                .toList();
        Map<TagOutline, String> accessors = new HashMap<>();
        Map<TagOutline, String> classes = new HashMap<>();
        NameScope classScope = NameScope.ofTypes(Set.of());
        for (TagOutline tag : tags) {
            clientScope.claimMember(tag.name(), tag.javaName(), name -> accessors.put(tag, name));
            String stem =
                    Words.shortened(Words.type(Objects.requireNonNullElse(tag.javaName(), tag.name())), MAX_TAG_LENGTH);
            int rank = tag.javaName() != null ? 0 : tag.name().equals(Words.member(tag.name())) ? 1 : 2;
            classScope.claim(stem, () -> stem, rank, tag.name(), name -> classes.put(tag, name));
        }
        clientScope.settle();
        classScope.settle();
        return tags.stream()
                .map(tag -> new Group(
                        requireNonNull(accessors.get(tag)),
                        TypeRef.named(packageName, classes.get(tag) + "Api"),
                        tag,
                        methods(
                                requireNonNull(byTag.get(tag.name())),
                                tag.name(),
                                NameScope.ofMembers(Reserved.METHODS))))
                .toList();
    }

    private static List<Method> methods(List<OperationPlan> plans, String tag, NameScope scope) {
        Method[] methods = new Method[plans.size()];
        for (int i = 0; i < methods.length; i++) {
            int index = i;
            OperationNames.claimMethod(
                    scope, plans.get(i).operation(), tag, name -> methods[index] = new Method(name, plans.get(index)));
        }
        scope.settle();
        return List.of(methods);
    }

    /** Mutual TLS has no credential of its own: it is set on the HTTP client. */
    private List<Scheme> schemes() {
        List<SecuritySchemeOutline> schemes = service.outline().securitySchemes().stream()
                .filter(scheme -> !scheme.type().equals("mutualTLS"))
                .toList();
        Map<SecuritySchemeOutline, String> names = NameScope.members(
                schemes, Reserved.METHODS, SecuritySchemeOutline::name, SecuritySchemeOutline::javaName);
        return schemes.stream()
                .map(scheme -> new Scheme(requireNonNull(names.get(scheme)), scheme))
                .toList();
    }

    private List<Receiver> receivers(Map<ServiceOperation, String> stems) {
        List<ServiceOperation> requests = service.incoming().stream()
                .filter(request -> !request.body().isEmpty())
                .toList();
        Map<ServiceOperation, String> names = NameScope.members(
                requests, Reserved.METHODS, request -> requireNonNull(stems.get(request)), request -> null);
        return requests.stream()
                .map(request -> new Receiver(
                        requireNonNull(names.get(request)),
                        models.typeOf(MediaType.preferred(request.body()).schema()),
                        request))
                .toList();
    }
}
