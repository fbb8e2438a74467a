package dev.stubwright.internal.transport;

import dev.stubwright.internal.io.ConnectionSettings;
import dev.stubwright.internal.io.Workers;
import java.io.IOException;
import java.net.URI;
import java.security.GeneralSecurityException;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** What the default transport has learned of one scheme, host and port. */
final class Origin {
    /** Null until the origin has answered in HTTP/1.1, or a probe has shown what it needs. */
    volatile @Nullable Boolean needsHttp2;

    /** The generation of the pool that last got an answer, and so may hold idle connections; and when it did. */
    volatile int answeredIn;

    volatile long answeredAt;

    private @Nullable CompletableFuture<Boolean> probe;

    Origin(@Nullable Boolean needsHttp2) {
        this.needsHttp2 = needsHttp2;
    }

    /** Whether the origin speaks only HTTP/2. The calls that ask at one time share one handshake. */
    boolean speaksOnlyHttp2(URI uri, ConnectionSettings settings) throws IOException, InterruptedException {
        Boolean known = needsHttp2;
        return known != null ? known : Workers.await(probe(uri, settings));
    }

    private synchronized CompletableFuture<Boolean> probe(URI uri, ConnectionSettings settings) {
        if (probe == null || (probe.isDone() && needsHttp2 == null)) {
            probe = CompletableFuture.supplyAsync(
                    () -> {
                        try {
                            boolean refused = ProtocolProbe.refusesHttp1(uri, settings);
                            needsHttp2 = refused;
                            return refused;
                        } catch (IOException | GeneralSecurityException inconclusive) {
                            return false;
                        }
                    },
                    Workers.POOL);
        }
        // A caller that is interrupted cancels only its own copy.
        return probe.copy();
    }
}
