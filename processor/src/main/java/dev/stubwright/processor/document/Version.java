package dev.stubwright.processor.document;

import dev.stubwright.processor.diagnostic.Diagnostics;
import dev.stubwright.processor.diagnostic.Rule;
import dev.stubwright.processor.load.Node;
import org.jspecify.annotations.Nullable;

/** The versions of the standard, oldest first. Patch versions do not differ in meaning. */
public enum Version {
    V2_0("2.0"),
    V3_0("3.0"),
    V3_1("3.1"),
    V3_2("3.2");

    private final String number;

    Version(String number) {
        this.number = number;
    }

    public boolean atLeast(Version other) {
        return compareTo(other) >= 0;
    }

    /** The version that a document states; null after reporting that it states none that is known. */
    static @Nullable Version of(Node root, Diagnostics diagnostics) {
        Node field = root.has("openapi") ? root.get("openapi") : root.get("swagger");
        if (field == null) {
            diagnostics.report(
                    Rule.NOT_OPENAPI,
                    root,
                    "This is not an OpenAPI description: it has neither an 'openapi' nor a 'swagger' field.");
            return null;
        }
        String stated = field.text().strip();
        String dotted = stated.contains(".") ? stated + "." : stated + ".0.";
        for (Version version : values()) {
            if (dotted.startsWith(version.number + ".")) {
                return version;
            }
        }
        if (stated.matches("3\\.[0-9]+(\\..*)?")) {
            diagnostics.report(Rule.INVALID_VALUE, field, "OpenAPI " + stated + " is not known; it is read as 3.2.");
            return V3_2;
        }
        diagnostics.report(
                Rule.NOT_OPENAPI, field, "The version '" + stated + "' is not supported; 2.0, 3.0, 3.1 and 3.2 are.");
        return null;
    }

    @Override
    public String toString() {
        return number;
    }
}
