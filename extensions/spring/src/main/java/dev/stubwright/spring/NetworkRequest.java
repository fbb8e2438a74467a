package dev.stubwright.spring;

import dev.stubwright.Payload;
import dev.stubwright.http.Headers;
import dev.stubwright.http.PreparedRequest;
import dev.stubwright.http.RawResponse;
import dev.stubwright.http.Transport;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.net.URI;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.client.AbstractClientHttpRequest;
import org.springframework.http.client.ClientHttpResponse;

/** What Spring sends at the end of its chain: a request on a transport, which neither follows nor repeats anything. */
final class NetworkRequest extends AbstractClientHttpRequest {
    private final Transport network;
    private final URI uri;
    private final HttpMethod method;
    private final ByteArrayOutputStream buffered = new ByteArrayOutputStream();
    private @Nullable Payload streamed;

    NetworkRequest(Transport network, URI uri, HttpMethod method) {
        this.network = network;
        this.uri = uri;
        this.method = method;
    }

    /** Spring 7's headers are no longer a map, so this uses only what both versions have. */
    static Headers convert(HttpHeaders headers, Predicate<String> wanted) {
        Map<String, List<String>> map = new LinkedHashMap<>();
        headers.forEach(map::put);
        map.keySet().removeIf(wanted.negate());
        return Headers.of(map);
    }

    void stream(Payload body) {
        streamed = body;
    }

    @Override
    public HttpMethod getMethod() {
        return method;
    }

    @Override
    public URI getURI() {
        return uri;
    }

    @Override
    protected OutputStream getBodyInternal(HttpHeaders headers) {
        return buffered;
    }

    @Override
    protected ClientHttpResponse executeInternal(HttpHeaders headers) throws IOException {
        Payload body = streamed != null || buffered.size() == 0 ? streamed : Payload.of(buffered.toByteArray());
        PreparedRequest request = PreparedRequest.of(method.name(), uri)
                .withBody(body)
                .withHeaders(convert(headers, name -> !name.equalsIgnoreCase(HttpHeaders.CONTENT_LENGTH)));
        try {
            RawResponse response = network.send(request);
            HttpHeaders received = new HttpHeaders();
            response.headers().map().forEach((name, values) -> values.forEach(value -> received.add(name, value)));
            return new Reply(response, received, response.body().openStream());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        }
    }

    private record Reply(RawResponse response, HttpHeaders headers, InputStream body) implements ClientHttpResponse {
        @Override
        public HttpStatusCode getStatusCode() {
            return HttpStatusCode.valueOf(response.status());
        }

        @Override
        public String getStatusText() {
            return getStatusCode() instanceof HttpStatus known ? known.getReasonPhrase() : "";
        }

        @Override
        public HttpHeaders getHeaders() {
            return headers;
        }

        @Override
        public InputStream getBody() {
            return body;
        }

        @Override
        public void close() {
            response.close();
        }
    }
}
