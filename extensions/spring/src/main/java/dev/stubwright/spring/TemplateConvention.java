package dev.stubwright.spring;

import io.micrometer.common.KeyValues;
import java.net.URI;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.client.ClientHttpRequest;
import org.springframework.http.client.observation.ClientRequestObservationContext;
import org.springframework.http.client.observation.ClientRequestObservationConvention;

/** Another convention, with the path's template wherever that would report the path or the query. */
record TemplateConvention(ClientRequestObservationConvention base) implements ClientRequestObservationConvention {
    /** The request attribute that holds the template. */
    static final String TEMPLATE = TemplateConvention.class.getName() + ".template";

    @Override
    public @Nullable String getName() {
        return base.getName();
    }

    @Override
    public @Nullable String getContextualName(ClientRequestObservationContext context) {
        return base.getContextualName(templated(context));
    }

    @Override
    public KeyValues getLowCardinalityKeyValues(ClientRequestObservationContext context) {
        return base.getLowCardinalityKeyValues(templated(context));
    }

    @Override
    public KeyValues getHighCardinalityKeyValues(ClientRequestObservationContext context) {
        KeyValues values = base.getHighCardinalityKeyValues(templated(context));
        ClientHttpRequest request = context.getCarrier();
        if (request == null) {
            return values;
        }
        URI uri = request.getURI();
        String authority = Objects.toString(uri.getRawAuthority(), "");
        String origin = uri.getScheme() + "://" + authority.substring(authority.lastIndexOf('@') + 1);
        return values.and("http.url", origin + Objects.toString(context.getUriTemplate(), ""));
    }

    private static ClientRequestObservationContext templated(ClientRequestObservationContext context) {
        ClientHttpRequest request = context.getCarrier();
        if (request != null && request.getAttributes().get(TEMPLATE) instanceof String template) {
            context.setUriTemplate(template);
        }
        return context;
    }
}
