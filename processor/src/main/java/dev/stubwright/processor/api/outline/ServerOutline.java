package dev.stubwright.processor.api.outline;

import dev.stubwright.processor.load.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A server. Every variable of its URL is among its variables. */
public record ServerOutline(Node node, String url, String name, String description, List<Variable> variables) {
    /**
     * A variable of the URL.
     *
     * @param defaultValue null if the caller has to give a value
     * @param allowed empty if any value is
     */
    public record Variable(String name, @Nullable String defaultValue, List<String> allowed, String description) {}
}
