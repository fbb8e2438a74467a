package dev.stubwright.internal.auth;

import dev.stubwright.http.PreparedRequest;
import dev.stubwright.http.RawResponse;
import dev.stubwright.internal.settings.Settings;
import java.util.concurrent.Executor;

/** The client's way to reach an authorization server. */
public interface Sender {
    /** Makes a call that has no credentials. Inside {@link #detach}, closing the client does not end it. */
    RawResponse send(PreparedRequest request, Settings settings);

    /** Starts a task on a thread, and keeps the client's connections open until it ends. */
    void detach(Runnable task, Executor thread);
}
