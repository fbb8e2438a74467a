package dev.stubwright.processor.api.table;

import dev.stubwright.internal.format.TableKeys;
import dev.stubwright.processor.api.schema.SchemaNode;
import dev.stubwright.processor.api.service.Service;
import dev.stubwright.processor.api.service.ServiceOperation;
import java.util.Collection;
import java.util.Map;
import java.util.SortedMap;

/** The tables of one client. docs/descriptors.md gives their format. */
public final class DescriptorTables {
    private final Sheet sheet = new Sheet();
    private final SchemaTables schemas = new SchemaTables(sheet);

    private DescriptorTables() {}

    /**
     * The tables of a service.
     *
     * @param named further schemas that generated code asks for by their {@link #keyOf keys}
     * @param shared the keys of the schemas that stand in another client's tables
     */
    public static DescriptorTables of(Service service, Collection<SchemaNode> named, Map<SchemaNode, String> shared) {
        DescriptorTables tables = new DescriptorTables();
        tables.schemas.alsoKey(named);
        tables.schemas.keptElsewhere(shared);
        new ServiceTables(service, tables.sheet, tables.schemas).write();
        return tables;
    }

    /** Tables for some schemas alone. Each of them has a {@link #keyOf key}. */
    public static DescriptorTables of(Collection<SchemaNode> roots) {
        DescriptorTables tables = new DescriptorTables();
        roots.forEach(root -> tables.schemas.use(root, "schema", true));
        tables.schemas.write();
        return tables;
    }

    /** Every table's JSON by key, in the order of {@link String#compareTo}. The text is ASCII. */
    public SortedMap<String, String> json() {
        return sheet.tables();
    }

    /** The key of a schema that has a name or a class. */
    public String keyOf(SchemaNode schema) {
        return schemas.keyOf(schema);
    }

    /** The key of a webhook or a callback. */
    public static String keyOfIncoming(ServiceOperation operation) {
        return TableKeys.INCOMING + operation.key();
    }
}
