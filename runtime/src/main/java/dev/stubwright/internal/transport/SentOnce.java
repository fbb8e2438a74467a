package dev.stubwright.internal.transport;

import java.net.http.HttpRequest;
import java.nio.ByteBuffer;
import java.util.concurrent.Flow;

/**
 * Stops the JDK from silently sending a GET or HEAD again when a connection closes without an answer, which would
 * double the attempts that the user allowed. The JDK has no setting for this, but it asks a body for its length each
 * time that it is about to write the headers.
 */
final class SentOnce implements HttpRequest.BodyPublisher {
    private final HttpRequest.BodyPublisher body;
    private volatile boolean sent;

    SentOnce(HttpRequest.BodyPublisher body) {
        this.body = body;
    }

    @Override
    public long contentLength() {
        if (sent) {
            throw new IllegalStateException("the connection closed before a response came");
        }
        sent = true;
        return body.contentLength();
    }

    @Override
    public void subscribe(Flow.Subscriber<? super ByteBuffer> subscriber) {
        body.subscribe(subscriber);
    }
}
