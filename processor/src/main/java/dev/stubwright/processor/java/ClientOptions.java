package dev.stubwright.processor.java;

import java.util.List;

/**
 * What a user chose for the Java side of a client.
 *
 * @param name the prefix of the client's class; if it is empty, the package's last segment is
 * @param edition the edition's number
 */
public record ClientOptions(
        String packageName,
        String name,
        int edition,
        JavaRules rules,
        List<TypeMapping> types,
        List<CompiledModels> modelsFrom) {}
