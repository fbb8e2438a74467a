package dev.stubwright.benchmarks;

import dev.stubwright.benchmarks.shapes.ShapesClient;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import peer.shapes.ApiClient;
import peer.shapes.ApiException;
import peer.shapes.api.DefaultApi;

/** Small calls to a server on loopback, which runs in the process that started the benchmark. */
@State(Scope.Benchmark)
public class CallBenchmarks {
    private final String url = System.getProperty("server");
    private final ShapesClient ours = ShapesClient.builder().baseUrl(url).build();
    private final DefaultApi peers;
    private final HttpClient bare =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    public CallBenchmarks() {
        ApiClient client = new ApiClient();
        client.updateBaseUri(url);
        peers = new DefaultApi(client);
    }

    @Benchmark
    public long callOurs() {
        return ours.getPoint(7).send().x();
    }

    @Benchmark
    public long callPeers() throws ApiException {
        return peers.getPoint(7L).getX();
    }

    @Benchmark
    public byte[] callBare() throws IOException, InterruptedException {
        return bare.send(
                        HttpRequest.newBuilder(URI.create(url + "/points/7")).build(),
                        HttpResponse.BodyHandlers.ofByteArray())
                .body();
    }
}
