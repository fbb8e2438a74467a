package dev.stubwright.internal.settings;

import dev.stubwright.Credential;
import dev.stubwright.description.SecurityScheme;
import java.util.Map;

/** Who the caller is. */
public final class AuthSettings {
    /** By the name of the description's scheme. */
    public final Map<String, Credential> credentials;

    /** Those that the description has no scheme for, each with one made up for it, by where they go. */
    public final Map<String, Map.Entry<SecurityScheme, Credential>> undeclared;

    AuthSettings(SettingsBuilder from) {
        credentials = from.credentials;
        undeclared = from.undeclared;
    }

    /** Whether this is one of the caller's credentials. */
    public boolean has(Credential credential) {
        for (Map.Entry<SecurityScheme, Credential> entry : undeclared.values()) {
            if (entry.getValue().equals(credential)) {
                return true;
            }
        }
        return credentials.containsValue(credential);
    }
}
