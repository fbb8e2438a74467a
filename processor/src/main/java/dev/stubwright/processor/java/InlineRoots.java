package dev.stubwright.processor.java;

import dev.stubwright.processor.api.outline.BodyOutline;
import dev.stubwright.processor.api.outline.ContentOutline;
import dev.stubwright.processor.api.schema.SchemaNode;
import dev.stubwright.processor.api.service.ServiceContent;
import dev.stubwright.processor.api.service.ServiceOperation;
import dev.stubwright.processor.api.service.ServiceParameter;
import dev.stubwright.processor.api.service.ServiceResponse;
import dev.stubwright.processor.load.Node;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/** Reaches the schemas that operations use, and names the inline ones after their place. */
final class InlineRoots {
    private record Wish(int rank, String name) {}

    private static final int COMPONENT = 0;
    private static final int OWN = 1;

    /** The schema is written elsewhere, and only referred to here. */
    private static final int BORROWED = 2;

    private final ModelTypes models;
    private final Map<SchemaNode, Wish> wishes = new HashMap<>();

    InlineRoots(ModelTypes models) {
        this.models = models;
    }

    Map<SchemaNode, String> names() {
        Map<SchemaNode, String> names = new HashMap<>();
        wishes.forEach((schema, wish) -> names.put(schema, wish.name));
        return names;
    }

    void addOperation(ServiceOperation operation, String stem) {
        for (ServiceParameter parameter : operation.parameters()) {
            boolean onPath = parameter.outline().onPathItem();
            String owner = onPath ? Words.type(Routes.words(operation.outline().path())) : stem;
            parameter(parameter, owner + Words.suffix(parameter.name()), "Parameter");
        }
        addBody(operation, stem);
        for (ServiceResponse response : operation.responses()) {
            String component = response.outline().component();
            String status = Words.suffix(StatusNames.of(response.status()));
            String name = component != null ? Words.type(component) + "Response" : stem + status;
            List<ServiceContent> views = ServiceContent.views(response.content());
            List<String> words = ViewNames.of(views);
            for (int i = 0; i < views.size(); i++) {
                content(views.get(i), name + words.get(i), component != null);
            }
            response.headers().forEach(header -> parameter(header, name + Words.suffix(header.name()), "Header"));
        }
    }

    void addBody(ServiceOperation operation, String stem) {
        BodyOutline body = operation.outline().body();
        String component = body == null ? null : body.component();
        List<ServiceContent> views = ServiceContent.views(operation.body());
        List<String> words = ViewNames.of(views);
        for (int i = 0; i < views.size(); i++) {
            content(
                    views.get(i),
                    (component != null ? Words.type(component) : stem) + words.get(i) + "Body",
                    component != null);
        }
    }

    private void parameter(ServiceParameter parameter, String name, String kind) {
        String component = parameter.outline().component();
        String wish = component != null ? Words.type(component) + kind : name;
        if (parameter.content() != null) {
            content(parameter.content(), wish, component != null);
        } else {
            add(parameter.schema(), parameter.outline().schema(), wish, component != null);
        }
    }

    private void content(ServiceContent content, String name, boolean component) {
        ContentOutline outline = content.outline();
        add(content.schema(), outline.itemSchema() != null ? outline.itemSchema() : outline.schema(), name, component);
    }

    private void add(SchemaNode schema, @Nullable Node written, String name, boolean component) {
        models.reach(schema);
        SchemaNode root = schema;
        while (root.site() != null) {
            root = root.site().parent();
        }
        wish(root, new Wish(!root.source().equals(written) ? BORROWED : component ? COMPONENT : OWN, name));
        SchemaNode item = schema.shape().inner();
        if (item != null && item.source().equals(written)) {
            wish(item, new Wish(OWN, name + "Item"));
        }
    }

    private void wish(SchemaNode root, Wish wish) {
        wishes.merge(
                root,
                wish,
                BinaryOperator.minBy(Comparator.comparingInt(Wish::rank).thenComparing(Wish::name)));
    }
}
