package dev.stubwright.internal.settings;

import dev.stubwright.Credential;
import java.util.Map;

/** Who the caller is. */
public final class AuthSettings {
    public final Map<String, Credential> credentials;

    AuthSettings(SettingsBuilder from) {
        credentials = from.credentials;
    }
}
