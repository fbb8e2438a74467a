package dev.stubwright.internal.settings;

import dev.stubwright.http.Headers;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** How arguments become a request. A call's values are already laid over its client's. */
public final class WriteSettings {
    /** Null if a server is to be picked, as when a call picks one in place of its client's URL. */
    public final @Nullable String baseUrl;
    /** The client's choice among the top-level servers. */
    public final @Nullable Integer clientServer;
    /** The call's choice among its operation's servers. */
    public final @Nullable Integer callServer;

    public final Headers headers;
    public final Map<String, Object> query;
    public final Map<String, Object> pathParameters;
    public final @Nullable String scheme;
    public final @Nullable String contextUrl;
    public final Map<String, String> serverVariables;
    public final Map<String, UnaryOperator<String>> serverVariableEncoders;
    public final Map<String, Function<Object, String>> parameterEncoders;
    public final boolean sendDefaults;
    public final boolean contentTypeOnEmptyBody;
    public final boolean validateRequests;
    public final @Nullable String contentType;
    public final @Nullable String accept;
    public final Map<String, Headers> partHeaders;

    WriteSettings(SettingsBuilder from) {
        SettingsBuilder client = from.clientWide();
        clientServer = client.server;
        callServer = from.client == null ? null : from.server;
        baseUrl = from.baseUrl != null || callServer != null ? from.baseUrl : client.baseUrl;
        headers = from.client == null ? from.headers : merged(client.headers, from.headers);
        query = merged(client.query, from.query);
        pathParameters = merged(client.pathParameters, from.pathParameters);
        scheme = from.scheme;
        contextUrl = from.contextUrl;
        serverVariables = from.serverVariables;
        serverVariableEncoders = from.serverVariableEncoders;
        parameterEncoders = from.parameterEncoders;
        sendDefaults = from.sendDefaults;
        contentTypeOnEmptyBody = from.contentTypeOnEmptyBody;
        validateRequests = from.validateRequests;
        contentType = from.contentType;
        accept = from.accept;
        partHeaders = from.partHeaders;
    }

    private static Headers merged(Headers client, Headers call) {
        Headers all = client;
        for (int i = 0; i < call.size(); i++) {
            all = all.with(call.name(i), call.value(i));
        }
        return all;
    }

    private static Map<String, Object> merged(Map<String, Object> client, Map<String, Object> call) {
        if (call.isEmpty()) {
            return client;
        }
        Map<String, Object> all = new LinkedHashMap<>(client);
        all.putAll(call);
        return Collections.unmodifiableMap(all);
    }
}
