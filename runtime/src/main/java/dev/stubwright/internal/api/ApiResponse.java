package dev.stubwright.internal.api;

import dev.stubwright.description.Content;
import dev.stubwright.description.DeclaredResponse;
import dev.stubwright.description.Parameter;
import dev.stubwright.internal.format.Keys;
import dev.stubwright.internal.schema.TableRow;
import dev.stubwright.internal.schema.Tables;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A declared response. Its table is read on first use, since most calls meet only one of an operation's. */
public final class ApiResponse implements DeclaredResponse {
    private final Tables tables;
    private final String status;
    private final Object cell;
    private final boolean success;
    private volatile @Nullable Parts parts;

    private static final class Parts {
        final Optional<String> description;
        final List<ApiContent> content;
        final List<ApiParameter> headers;
        final Map<String, ApiLink> links;

        Parts(Tables tables, TableRow row) {
            description = row.text(Keys.DESCRIPTION);
            content = ApiContent.listOf(tables, row);
            headers = ApiParameter.listOf(tables, row, Keys.HEADERS);
            links = ApiLink.byName(row.row(Keys.LINKS));
        }
    }

    ApiResponse(Tables tables, String status, Object cell, boolean success) {
        this.tables = tables;
        this.status = status;
        this.cell = cell;
        this.success = success;
    }

    private Parts parts() {
        Parts known = parts;
        if (known == null) {
            known = new Parts(tables, tables.row(cell));
            parts = known;
        }
        return known;
    }

    public List<ApiContent> declared() {
        return parts().content;
    }

    public List<ApiParameter> declaredHeaders() {
        return parts().headers;
    }

    /** The links by name. */
    public Map<String, ApiLink> links() {
        return parts().links;
    }

    @Override
    public String status() {
        return status;
    }

    @Override
    public Optional<String> description() {
        return parts().description;
    }

    @Override
    public List<Content> content() {
        return Collections.unmodifiableList(declared());
    }

    @Override
    public List<Parameter> headers() {
        return Collections.unmodifiableList(declaredHeaders());
    }

    @Override
    public boolean isSuccess() {
        return success;
    }

    @Override
    public String toString() {
        return status;
    }
}
