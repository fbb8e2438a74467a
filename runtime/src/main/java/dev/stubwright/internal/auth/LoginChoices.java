package dev.stubwright.internal.auth;

import dev.stubwright.http.PreparedRequest;
import dev.stubwright.http.RawResponse;
import dev.stubwright.internal.api.Api;
import dev.stubwright.internal.settings.Settings;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Collects what {@code OAuthLogin}'s setters are given; they document it. */
public final class LoginChoices {
    final BiFunction<PreparedRequest, Settings, RawResponse> sender;
    final Api api;
    final Settings settings;
    final String clientId;

    public @Nullable String clientSecret;
    public boolean secretInBody;
    public @Nullable String scheme;
    public @Nullable List<String> scopes;
    public Map<String, String> parameters = Map.of();
    /** By the name that a description would give each. */
    public Map<String, String> urls = Map.of();

    public @Nullable Consumer<String> refreshListener;

    public LoginChoices(
            BiFunction<PreparedRequest, Settings, RawResponse> sender, Api api, Settings settings, String clientId) {
        this.sender = sender;
        this.api = api;
        this.settings = settings;
        this.clientId = clientId;
    }
}
