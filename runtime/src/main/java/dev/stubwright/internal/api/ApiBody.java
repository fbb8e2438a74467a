package dev.stubwright.internal.api;

import dev.stubwright.description.Content;
import dev.stubwright.description.RequestBody;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** A request body. */
public record ApiBody(boolean required, Optional<String> description, List<ApiContent> declared)
        implements RequestBody {
    @Override
    public List<Content> content() {
        return Collections.unmodifiableList(declared);
    }
}
