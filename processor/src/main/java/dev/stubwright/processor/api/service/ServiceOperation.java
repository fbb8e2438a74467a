package dev.stubwright.processor.api.service;

import dev.stubwright.internal.api.ApiOperation.Result;
import dev.stubwright.processor.api.outline.OperationOutline;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * An operation, a webhook or a callback.
 *
 * @param key its id if no other has the same, else its method and path
 * @param body the media types of its request body; empty if it has none
 */
public record ServiceOperation(
        OperationOutline outline,
        String key,
        List<ServiceParameter> parameters,
        List<ServiceContent> body,
        List<ServiceResponse> responses,
        Map<String, List<ServiceOperation>> callbacks) {

    /** The 2xx responses; with none, {@code default}. */
    public List<ServiceResponse> successes() {
        List<ServiceResponse> declared = responses.stream()
                .filter(response -> response.status().startsWith("2"))
                .toList();
        return !declared.isEmpty()
                ? declared
                : responses.stream()
                        .filter(response -> response.status().equals("default"))
                        .toList();
    }

    /** What {@code send()} returns. */
    public Result result() {
        Set<Object> types = new HashSet<>();
        boolean bodiless = false;
        for (ServiceResponse response : successes()) {
            if (hasBody(response)) {
                types.add(ServiceContent.preferred(response.content()).signature());
            } else {
                bodiless = true;
            }
        }
        if (types.size() != 1) {
            return types.isEmpty() ? Result.VOID : Result.RESPONSE;
        }
        return bodiless ? Result.OPTIONAL : Result.BODY;
    }

    /** Whether a response can have a body, whatever it declares. */
    public boolean hasBody(ServiceResponse response) {
        return !response.content().isEmpty()
                && !outline.method().equals("HEAD")
                && !Set.of("204", "205", "304").contains(response.status());
    }
}
