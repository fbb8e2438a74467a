package dev.stubwright.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.stubwright.Schema;
import dev.stubwright.benchmarks.github.GithubClient;
import dev.stubwright.benchmarks.shapes.model.Drawing;
import dev.stubwright.benchmarks.shapes.model.Shape;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.Collections;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;
import peer.github.ApiClient;
import peer.github.model.PullRequestSimple;

/** Reading bytes into typed values, and writing those as text. The peer uses its client's own mapper. */
@State(Scope.Benchmark)
public class DataBenchmarks {
    private static final TypeReference<List<PullRequestSimple>> PEERS_LIST = new TypeReference<>() {};
    private static final String SHAPES = """
            {"centre":{"x":1,"y":2},"radius":3,"kind":"circle"},{"corner":{"x":1,"y":2},"width":30,"height":40,"kind":"box"},
            {"kind":"line","points":[{"x":1,"y":2},{"x":3,"y":4}]},{"kind":"label","at":{"x":1,"y":2},"text":"Hello"}""";

    private final byte[] drawing =
            ("{\"shapes\":[" + String.join(",", Collections.nCopies(250, SHAPES)) + "]}").getBytes(UTF_8);
    private final ObjectMapper mapper = new ApiClient().getObjectMapper();
    private final ObjectMapper shapesMapper = new peer.shapes.ApiClient().getObjectMapper();
    private final Schema<?> list = GithubClient.builder()
            .build()
            .description()
            .operation("pulls/list")
            .flatMap(operation -> operation.response(200))
            .orElseThrow()
            .content()
            .get(0)
            .schema();
    private final byte[] pulls;
    private final Object ours;
    private final Object peers;

    public DataBenchmarks() {
        try {
            pulls = Files.readAllBytes(Inputs.path("pulls-30.json"));
            ours = list.fromJson(pulls);
            peers = mapper.readValue(pulls, PEERS_LIST);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    final Object ours(byte[] json) {
        return list.fromJson(json);
    }

    final Object peers(byte[] json) throws IOException {
        return mapper.readValue(json, PEERS_LIST);
    }

    @Benchmark
    public void accessOurs(Blackhole sink) {
        Getters.callAll(ours(pulls), sink);
    }

    @Benchmark
    public void accessPeers(Blackhole sink) throws IOException {
        Getters.callAll(peers(pulls), sink);
    }

    @Benchmark
    public String writeOurs() {
        return list.toJson(ours);
    }

    @Benchmark
    public String writePeers() throws IOException {
        return mapper.writeValueAsString(peers);
    }

    @Benchmark
    public void unionsOurs(Blackhole sink) {
        for (Shape shape : Drawing.fromJson(drawing).shapes()) {
            if (shape instanceof Shape.Unknown) {
                throw new IllegalStateException(shape.toJson());
            }
            sink.consume(shape);
        }
    }

    @Benchmark
    public void unionsPeers(Blackhole sink) throws IOException {
        shapesMapper
                .readValue(drawing, peer.shapes.model.Drawing.class)
                .getShapes()
                .forEach(shape -> sink.consume(shape.getActualInstance()));
    }
}
