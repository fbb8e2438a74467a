package dev.stubwright.spring;

import dev.stubwright.Payload;
import dev.stubwright.http.Headers;
import dev.stubwright.http.PreparedRequest;
import dev.stubwright.http.RawResponse;
import dev.stubwright.http.Transport;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.net.http.HttpClient;
import java.util.List;
import java.util.Objects;
import org.springframework.http.HttpMethod;
import org.springframework.http.client.ClientHttpRequest;
import org.springframework.http.client.ClientHttpResponse;
import org.springframework.http.client.observation.ClientRequestObservationConvention;
import org.springframework.http.client.observation.DefaultClientRequestObservationConvention;
import org.springframework.web.client.ResourceAccessException;
import org.springframework.web.client.RestClient;

/**
 * Sends requests through a copy of an application's {@link RestClient.Builder}, so that its interceptors, default
 * headers, observations and {@code MockRestServiceServer} apply.
 *
 * <p>Two things of the builder are replaced. Its request factory may follow redirects and repeat requests, which would
 * carry keys to other origins, so another transport does the sending. Its observation convention would report the URL
 * with any key in it, so observations have the path's template in its place. After a redirect has left the origin,
 * the builder's interceptors and defaults are left out too, since they may hold keys.
 *
 * <p>Responses are streamed. So are request bodies, unless the builder has an interceptor: Spring hands those the body
 * in memory. An asynchronous call holds a thread. It is thread-safe, and clients may share one.
 */
public final class RestClientTransport implements Transport {
    private final RestClient atOrigin;
    private final RestClient elsewhere;

    /** A transport that connects with the JDK's client and its default TLS settings. */
    public RestClientTransport(RestClient.Builder builder) {
        this(builder, Transport.of(httpClient().build()));
    }

    /**
     * A transport that connects with another, such as {@link Transport#of} a JDK client that has an SSL bundle's
     * context or a proxy.
     */
    public RestClientTransport(RestClient.Builder builder, Transport network) {
        this(builder, network, new DefaultClientRequestObservationConvention());
    }

    RestClientTransport(RestClient.Builder builder, Transport network, ClientRequestObservationConvention convention) {
        RestClient.Builder own = builder.clone().observationConvention(new TemplateConvention(convention));
        if (!MockServers.isBound(builder)) {
            own.requestFactory((uri, method) -> new NetworkRequest(network, uri, method));
        }
        atOrigin = own.clone().build();
        elsewhere = own.requestInterceptors(List::clear).build();
    }

    static HttpClient.Builder httpClient() {
        return HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1);
    }

    @Override
    public RawResponse send(PreparedRequest request) throws IOException, InterruptedException {
        RestClient.RequestBodySpec spec = (request.hasLeftOrigin() ? elsewhere : atOrigin)
                .method(HttpMethod.valueOf(request.method()))
                .uri(request.uri());
        request.headers().map().forEach((name, values) -> spec.header(name, values.toArray(String[]::new)));
        request.operation()
                .filter(operation -> !request.hasLeftOrigin())
                .ifPresent(operation -> spec.attribute(TemplateConvention.TEMPLATE, operation.path()));
        spec.httpRequest(target -> {
            if (request.hasLeftOrigin()) {
                target.getHeaders().clear();
                request.headers().map().forEach(target.getHeaders()::put);
            }
            request.body().ifPresent(body -> give(body, target));
        });
        try {
            return Objects.requireNonNull(spec.exchange((sent, response) -> convert(response), false));
        } catch (ResourceAccessException | UncheckedIOException e) {
            if (e.getCause() instanceof InterruptedIOException && Thread.interrupted()) {
                throw new InterruptedException();
            }
            throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
        }
    }

    private static void give(Payload body, ClientHttpRequest target) {
        if (target instanceof NetworkRequest direct) {
            direct.stream(body);
            return;
        }
        try (InputStream in = body.openStream()) {
            long copied = in.transferTo(target.getBody());
            long stated = body.length().orElse(copied);
            if (copied != stated) {
                throw new IOException("The body has " + copied + " bytes, but its stated length is " + stated);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static RawResponse convert(ClientHttpResponse response) throws IOException {
        try {
            Headers headers = NetworkRequest.convert(response.getHeaders(), name -> true);
            return RawResponse.of(
                    response.getStatusCode().value(), headers, Payload.of(new FilterInputStream(response.getBody()) {
                        @Override
                        public void close() {
                            response.close();
                        }
                    }));
        } catch (IOException | RuntimeException e) {
            response.close();
            throw e;
        }
    }
}
