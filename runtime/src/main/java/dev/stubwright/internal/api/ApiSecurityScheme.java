package dev.stubwright.internal.api;

import dev.stubwright.description.Parameter;
import dev.stubwright.description.SecurityScheme;
import dev.stubwright.internal.format.Keys;
import dev.stubwright.internal.schema.TableRow;
import java.util.Optional;

/** A security scheme. */
record ApiSecurityScheme(
        String name,
        String type,
        Optional<String> scheme,
        Optional<Parameter.Location> location,
        Optional<String> parameterName,
        Optional<String> tokenUrl,
        Optional<String> refreshUrl,
        Optional<String> openIdConnectUrl)
        implements SecurityScheme {

    static ApiSecurityScheme of(TableRow row) {
        return new ApiSecurityScheme(
                row.text(Keys.NAME, ""),
                row.text(Keys.TYPE, ""),
                row.text(Keys.SCHEME),
                row.has(Keys.IN) ? Optional.of(ApiParameter.locationOf(row)) : Optional.empty(),
                row.text(Keys.PARAMETER),
                row.text(Keys.TOKEN_URL),
                row.text(Keys.REFRESH_URL),
                row.text(Keys.OPEN_ID_CONNECT_URL));
    }

    @Override
    public String toString() {
        return name;
    }
}
