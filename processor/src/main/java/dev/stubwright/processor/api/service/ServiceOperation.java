package dev.stubwright.processor.api.service;

import dev.stubwright.internal.format.MediaType;
import dev.stubwright.internal.format.SendResult;
import dev.stubwright.internal.format.Statuses;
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
        List<String> keys = responses.stream().map(ServiceResponse::status).toList();
        return responses.stream()
                .filter(response -> Statuses.isSuccess(response.status(), keys))
                .toList();
    }

    /** What {@code send()} returns. */
    public SendResult result() {
        Set<Object> types = new HashSet<>();
        boolean bodiless = false;
        for (ServiceResponse response : successes()) {
            if (hasBody(response)) {
                types.add(MediaType.preferred(response.content()).signature());
            } else {
                bodiless = true;
            }
        }
        if (types.size() != 1) {
            return types.isEmpty() ? SendResult.VOID : SendResult.RESPONSE;
        }
        return bodiless ? SendResult.OPTIONAL : SendResult.BODY;
    }

    /** Whether a response can have a body, whatever it declares. */
    public boolean hasBody(ServiceResponse response) {
        return !response.content().isEmpty() && !Statuses.isBodiless(outline.method(), response.status());
    }
}
