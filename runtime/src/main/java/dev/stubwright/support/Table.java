package dev.stubwright.support;

import dev.stubwright.Model;
import java.util.List;

/**
 * One descriptor: a schema, an operation or an example as JSON, with the generated classes that stand for it.
 *
 * @param json the descriptor
 * @param factories an object's class; or a union's unknown variant, then a wrapper for each variant that is no object
 * @param constants an enum's constants in the order of its values, then the one for unknown values
 */
public record Table(String json, List<Factory> factories, List<WireEnum> constants) {
    /** The constructor of a generated class. */
    @FunctionalInterface
    public interface Factory {
        /** Wraps data that the runtime has read. */
        Model create(Data data);
    }

    /** A table with no class. Long JSON comes in pieces, since a class file limits the length of a constant. */
    public static Table of(String... json) {
        return new Table(json.length == 1 ? json[0] : String.join("", json), List.of(), List.of());
    }

    /** This table, with the classes of an object or a union. */
    public Table model(Factory... classes) {
        return new Table(json, List.of(classes), constants);
    }

    /** This table, with the constants of an enum. */
    public Table constants(WireEnum[] values) {
        return new Table(json, factories, List.of(values));
    }
}
