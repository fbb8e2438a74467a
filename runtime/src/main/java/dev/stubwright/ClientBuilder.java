package dev.stubwright;

import dev.stubwright.internal.settings.SettingsBuilder;
import org.jspecify.annotations.Nullable;

/**
 * Sets the options of all of a client's calls. Not thread-safe; it can build more than once.
 *
 * @param <B> the builder itself
 * @param <C> the client
 */
public abstract class ClientBuilder<B extends ClientBuilder<B, C>, C extends Client> extends Options<B> {
    /** Starts with a client's options, or with the defaults. */
    protected ClientBuilder(@Nullable Client from) {
        super(from == null ? new SettingsBuilder() : from.settings.toBuilder());
    }

    /** Makes a client. Nothing is connected until its first call. */
    public abstract C build();
}
