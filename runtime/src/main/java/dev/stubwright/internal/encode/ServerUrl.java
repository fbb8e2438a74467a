package dev.stubwright.internal.encode;

import dev.stubwright.RequestException;
import dev.stubwright.description.Server;
import dev.stubwright.internal.api.Api;
import dev.stubwright.internal.api.ApiOperation;
import dev.stubwright.internal.format.UrlTemplate;
import dev.stubwright.internal.settings.WriteSettings;
import dev.stubwright.internal.url.Urls;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The absolute URL that an operation's path is added to. */
public final class ServerUrl {
    private ServerUrl() {}

    /** {@code linked} are the servers that a link names in place of the operation's. */
    static String of(ApiOperation operation, List<Server> linked, WriteSettings settings) {

        List<Server> own = linked.isEmpty() ? operation.servers : linked;

        // The client's choice is among the top-level servers, so it says nothing of an operation's own.
        Integer index = settings.callServer != null || !own.isEmpty() ? settings.callServer : settings.clientServer;
        return among(own.isEmpty() ? operation.api.servers() : own, index, settings);
    }

    /** The base URL where no operation has a server of its own, with this choice among the top-level ones. */
    public static String ofClient(Api api, @Nullable Integer index, WriteSettings settings) {
        return among(api.servers(), index, settings);
    }

    private static String among(List<Server> servers, @Nullable Integer index, WriteSettings settings) {
        String url = settings.baseUrl;
        if (url == null) {
            Server server = servers.isEmpty() && index == null ? null : pick(servers, index, settings.scheme);
            url = server == null ? "/" : filled(server, settings);
            if (server != null && server.url().startsWith("{") && !url.contains("//") && settings.contextUrl == null) {
                throw new RequestException("The server " + server.url() + " is " + url
                        + ", which is no absolute http or https URL; set serverVariable or baseUrl");
            }
        }
        return absolute(url, settings);
    }

    private static Server pick(List<Server> servers, @Nullable Integer index, @Nullable String scheme) {
        if (index != null && index >= servers.size()) {
            throw new RequestException("There is no server " + index + "; the description has " + urls(servers));
        }
        if (index != null || scheme == null) {
            return servers.get(index == null ? 0 : index);
        }
        for (Server server : servers) {
            if (server.url().startsWith("/")
                    || server.url().regionMatches(true, 0, scheme + ":", 0, scheme.length() + 1)) {
                return server;
            }
        }
        throw new RequestException("No server has the scheme " + scheme + "; the description has " + urls(servers));
    }

    private static List<String> urls(List<Server> servers) {
        return servers.stream().map(Server::url).toList();
    }

    private static String filled(Server server, WriteSettings settings) {
        StringBuilder text = new StringBuilder();
        for (UrlTemplate.Piece piece : UrlTemplate.pieces(server.url())) {
            text.append(piece.variable() ? variable(piece.text(), server, settings) : piece.text());
        }
        return text.toString();
    }

    private static String variable(String name, Server server, WriteSettings settings) {
        Server.Variable declared = server.variables().get(name);
        String given = settings.serverVariables.get(name);
        if (given != null
                && declared != null
                && !declared.enumValues().isEmpty()
                && !declared.enumValues().contains(given)) {
            throw new RequestException("The server variable " + name + " must be one of " + declared.enumValues());
        }
        String value = given != null || declared == null
                ? given
                : declared.defaultValue().orElse(null);
        if (value == null) {
            throw new RequestException(
                    "The server variable " + name + " has no default; set serverVariable or baseUrl");
        }
        UnaryOperator<String> encoder = settings.serverVariableEncoders.get(name);
        return encoder == null ? value : encoder.apply(value);
    }

    private static String absolute(String written, WriteSettings settings) {
        int hash = written.indexOf('#');
        String url = (hash < 0 ? written : written.substring(0, hash)).strip();
        if (url.regionMatches(true, 0, "http://", 0, 7) || url.regionMatches(true, 0, "https://", 0, 8)) {
            return url;
        }
        if (url.startsWith("//") && (settings.scheme != null || settings.contextUrl == null)) {
            return Objects.requireNonNullElse(settings.scheme, "https") + ":" + url;
        }
        URI resolved = null;
        try {
            resolved = settings.contextUrl == null ? null : Urls.resolve(new URI(settings.contextUrl), url);
        } catch (URISyntaxException e) {
            throw new RequestException("contextUrl is no URL: " + e.getReason());
        }
        if (resolved == null) {
            throw new RequestException("The server " + url + " is no absolute http or https URL; set baseUrl to one");
        }
        return resolved.toString();
    }
}
