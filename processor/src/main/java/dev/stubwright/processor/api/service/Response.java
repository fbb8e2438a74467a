package dev.stubwright.processor.api.service;

import dev.stubwright.processor.api.outline.ResponseOutline;
import java.util.List;

/** A declared response. */
public record Response(ResponseOutline outline, List<Content> content, List<Parameter> headers) {
    public String status() {
        return outline.status();
    }
}
