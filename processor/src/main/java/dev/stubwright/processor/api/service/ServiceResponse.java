package dev.stubwright.processor.api.service;

import dev.stubwright.processor.api.outline.ResponseOutline;
import java.util.List;

/** A declared response. */
public record ServiceResponse(ResponseOutline outline, List<ServiceContent> content, List<ServiceParameter> headers) {
    public String status() {
        return outline.status();
    }
}
