package dev.stubwright.processor.java;

import static java.util.Objects.requireNonNull;

import dev.stubwright.internal.format.MediaType;
import dev.stubwright.processor.api.outline.SecuritySchemeOutline;
import dev.stubwright.processor.api.outline.TagOutline;
import dev.stubwright.processor.api.schema.SchemaNode;
import dev.stubwright.processor.api.schema.Shape;
import dev.stubwright.processor.api.service.Service;
import dev.stubwright.processor.api.service.ServiceOperation;
import dev.stubwright.processor.diagnostic.Diagnostics;
import dev.stubwright.processor.java.ClientPlan.Group;
import dev.stubwright.processor.java.ClientPlan.Method;
import dev.stubwright.processor.java.ClientPlan.Receiver;
import dev.stubwright.processor.java.ClientPlan.Scheme;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Plans a whole client. */
final class ClientPlanner {
    private static final int MAX_TAG_LENGTH = 120;

    private final Service service;
    private final String packageName;
    private final JavaRules rules;
    private final OperationNames operationNames;
    private final ModelTypes models;
    private final ClientOptions options;

    ClientPlanner(Service service, ClientOptions options) {
        this.service = service;
        this.options = options;
        this.packageName = options.packageName();
        this.rules = options.rules();
        this.models = new ModelTypes(options.types(), rules);
        this.operationNames = new OperationNames(rules);
    }

    ClientPlan plan(Diagnostics diagnostics) {
        String name = options.name();
        Map<ServiceOperation, String> stems = operationNames.stems(service.operations());
        Map<ServiceOperation, String> incomingStems = operationNames.incomingStems(service, stems);
        String modelPackage = packageName + ".model";
        Map<SchemaNode, String> sharedKeys = planModels(modelPackage, stems, incomingStems, diagnostics);

        OperationPlanner planner = new OperationPlanner(service, models, stems, packageName + ".operation", rules);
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
        NameScope clientScope = rules.members(Reserved.CLIENT);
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
                models.all().stream().filter(model -> !model.shared).toList(),
                twins(sharedKeys.keySet()),
                Converters.check(models, diagnostics),
                models.all().stream().filter(model -> model.shared).toList(),
                sharedKeys,
                options);
    }

    /** Returns the keys of the schemas whose models are shared. */
    private Map<SchemaNode, String> planModels(
            String modelPackage,
            Map<ServiceOperation, String> stems,
            Map<ServiceOperation, String> incomingStems,
            Diagnostics diagnostics) {
        if (!service.outline().filtered()) {
            service.components().values().forEach(models::reach);
            service.imported().forEach(models::reach);
        }
        InlineRoots roots = new InlineRoots(models);
        service.operations().forEach(operation -> roots.addOperation(operation, requireNonNull(stems.get(operation))));
        service.incoming().forEach(request -> roots.addBody(request, requireNonNull(incomingStems.get(request))));
        TypeNames names = new TypeNames(modelPackage, rules);
        Map<String, String> stemsById = new HashMap<>();
        stems.forEach((operation, stem) -> stemsById.put(operation.key(), stem));
        SchemaNames own = new SchemaNames(service, models, rules.naming, stemsById);
        List<ModelType> bases = rules.has(JavaRules.Trait.SUBTYPES) ? Subtypes.link(models) : List.of();
        Map<SchemaNode, String> sharedKeys = SharedModels.adopt(service, models, options, diagnostics);
        bases = bases.stream()
                .filter(base -> !requireNonNull(base.parent).shared)
                .toList();
        names.name(
                models.all().stream().filter(model -> !model.shared).toList(),
                bases,
                new Positions(models, own, roots.names()));
        new ModelMembers(models, names, rules).fill(bases);
        return sharedKeys;
    }

    private Map<SchemaNode, ModelType> twins(Set<SchemaNode> shared) {
        Map<SchemaNode, ModelType> twins = new LinkedHashMap<>();
        for (Shape shape : models.reached()) {
            if (!shape.original().equals(shape) && !shared.contains(shape.owner())) {
                twins.put(shape.owner(), requireNonNull(models.find(shape.original())));
            }
        }
        return twins;
    }

    private List<Group> groups(Map<String, List<OperationPlan>> byTag, NameScope clientScope) {
        List<TagOutline> tags = service.outline().tags().stream()
                .filter(tag -> byTag.containsKey(tag.name()))
                .toList();
        Map<TagOutline, String> accessors = new HashMap<>();
        Map<TagOutline, String> classes = new HashMap<>();
        NameScope classScope = rules.stems("Api");
        Map<TagOutline, String> texts = Shortlists.choose(tags, tag -> rules.naming.ofTag(tag.name()), Words::type);
        for (TagOutline tag : tags) {
            String text = requireNonNull(texts.get(tag));
            clientScope.claimMember(text, tag.javaName(), name -> accessors.put(tag, name));
            String stem = Words.shortened(Words.type(Objects.requireNonNullElse(tag.javaName(), text)), MAX_TAG_LENGTH);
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
                        methods(requireNonNull(byTag.get(tag.name())), tag.name(), rules.members(Reserved.METHODS))))
                .toList();
    }

    private List<Method> methods(List<OperationPlan> plans, String tag, NameScope scope) {
        Map<ServiceOperation, String> names = operationNames.methods(
                plans.stream().map(OperationPlan::operation).toList(), tag, scope);
        return plans.stream()
                .map(plan -> new Method(requireNonNull(names.get(plan.operation())), plan))
                .toList();
    }

    /** Mutual TLS has no credential of its own: it is set on the HTTP client. */
    private List<Scheme> schemes() {
        List<SecuritySchemeOutline> schemes = service.outline().securitySchemes().stream()
                .filter(scheme -> !scheme.type().equals("mutualTLS"))
                .toList();
        Map<SecuritySchemeOutline, String> names = rules.members(Reserved.METHODS)
                .name(schemes, SecuritySchemeOutline::name, SecuritySchemeOutline::javaName);
        return schemes.stream()
                .map(scheme -> new Scheme(requireNonNull(names.get(scheme)), scheme))
                .toList();
    }

    private List<Receiver> receivers(Map<ServiceOperation, String> stems) {
        List<ServiceOperation> requests = service.incoming().stream()
                .filter(request -> !request.body().isEmpty())
                .toList();
        Map<ServiceOperation, String> names = rules.members(Reserved.METHODS)
                .name(requests, request -> requireNonNull(stems.get(request)), request -> null);
        return requests.stream()
                .map(request -> new Receiver(
                        requireNonNull(names.get(request)),
                        models.elementOf(MediaType.preferred(request.body()).schema()),
                        request))
                .toList();
    }
}
