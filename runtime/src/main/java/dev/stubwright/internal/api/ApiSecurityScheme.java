package dev.stubwright.internal.api;

import dev.stubwright.description.Parameter;
import dev.stubwright.description.SecurityScheme;
import dev.stubwright.internal.schema.TableRow;
import java.util.Optional;

/** A security scheme. */
final class ApiSecurityScheme implements SecurityScheme {
    private final TableRow row;

    ApiSecurityScheme(TableRow row) {
        this.row = row;
    }

    @Override
    public String name() {
        return row.text("name", "");
    }

    @Override
    public String type() {
        return row.text("type", "");
    }

    @Override
    public Optional<String> scheme() {
        return row.text("scheme");
    }

    @Override
    public Optional<Parameter.Location> location() {
        return row.has("in") ? Optional.of(ApiParameter.locationOf(row)) : Optional.empty();
    }

    @Override
    public Optional<String> parameterName() {
        return row.text("parameter");
    }

    @Override
    public Optional<String> tokenUrl() {
        return row.text("tokenUrl");
    }

    @Override
    public Optional<String> refreshUrl() {
        return row.text("refreshUrl");
    }

    @Override
    public Optional<String> openIdConnectUrl() {
        return row.text("openIdConnectUrl");
    }

    @Override
    public String toString() {
        return name();
    }
}
