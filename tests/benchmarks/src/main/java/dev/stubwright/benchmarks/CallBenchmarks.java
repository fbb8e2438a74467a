package dev.stubwright.benchmarks;

import dev.stubwright.benchmarks.shapes.ShapesClient;
import dev.stubwright.okhttp.OkHttpTransport;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.Response;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import peer.shapes.ApiClient;
import peer.shapes.ApiException;
import peer.shapes.api.DefaultApi;

/** Small calls over TLS. Every client has its default settings, and so chooses its own protocol. */
@State(Scope.Benchmark)
public class CallBenchmarks {
    private final String url = System.getProperty("server");
    private final ShapesClient ours = ShapesClient.builder().baseUrl(url).build();
    private final ShapesClient oursOnOkHttp =
            ShapesClient.builder().baseUrl(url).transport(new OkHttpTransport()).build();
    private final DefaultApi peers;
    private final peer.gson.api.DefaultApi peersOnOkHttp =
            new peer.gson.api.DefaultApi(new peer.gson.ApiClient().setBasePath(url));
    private final HttpClient bare = HttpClient.newHttpClient();
    private final OkHttpClient bareOkHttp = new OkHttpClient();

    public CallBenchmarks() {
        ApiClient client = new ApiClient();
        client.updateBaseUri(url);
        peers = new DefaultApi(client);
    }

    @Benchmark
    public long jdkOurs() {
        return ours.getPoint(7).send().x();
    }

    @Benchmark
    public long jdkPeers() throws ApiException {
        return peers.getPoint(7L).getX();
    }

    @Benchmark
    public byte[] jdkBare() throws IOException, InterruptedException {
        return bare.send(
                        HttpRequest.newBuilder(URI.create(url + "/points/7")).build(),
                        HttpResponse.BodyHandlers.ofByteArray())
                .body();
    }

    @Benchmark
    public long okHttpOurs() {
        return oursOnOkHttp.getPoint(7).send().x();
    }

    @Benchmark
    public long okHttpPeers() throws peer.gson.ApiException {
        return peersOnOkHttp.getPoint(7L).getX();
    }

    @Benchmark
    public byte[] okHttpBare() throws IOException {
        try (Response response = bareOkHttp
                .newCall(new Request.Builder().url(url + "/points/7").build())
                .execute()) {
            return response.body().bytes();
        }
    }
}
