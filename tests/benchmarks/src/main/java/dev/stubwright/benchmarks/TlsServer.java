package dev.stubwright.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A server on loopback that offers HTTP/2 and HTTP/1.1 over TLS, and answers every request with the same JSON. */
final class TlsServer implements AutoCloseable {
    private static final String PASSWORD = "changeit";

    private final Path trustStore;
    private final Process process;
    private final String port;

    TlsServer(Path work, Path json) throws IOException, InterruptedException {
        Path keys = work.resolve("server.p12");
        Path certificate = work.resolve("server.crt");
        trustStore = work.resolve("cacerts");
        Files.deleteIfExists(keys);
        // A copy of the JDK's own store, since loading a store of real size is part of a first call.
        Files.write(trustStore, Files.readAllBytes(Path.of(System.getProperty("java.home"), "lib/security/cacerts")));
        keytool(work, keys, "-genkeypair", "-keyalg", "RSA", "-dname", "CN=localhost", "-ext", "san=ip:127.0.0.1");
        keytool(work, keys, "-exportcert", "-file", certificate.toString());
        keytool(work, trustStore, "-importcert", "-noprompt", "-file", certificate.toString());
        process = new ProcessBuilder("node", "tests/benchmarks/server.js", keys.toString(), PASSWORD, json.toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        port = requireNonNull(process.inputReader(UTF_8).readLine(), "The server did not start");
    }

    private static void keytool(Path work, Path store, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(
                List.of("keytool", "-alias", "benchmark", "-keystore", store.toString(), "-storepass", PASSWORD));
        command.addAll(List.of(arguments));
        Path log = work.resolve("keytool.txt");
        Cost.of(log, command).orThrow(log);
    }

    /** The only options that a measured JVM gets: where the server is, and that its certificate is trusted. */
    List<String> properties() {
        return List.of(
                "-Dserver=https://127.0.0.1:" + port,
                "-Djavax.net.ssl.trustStore=" + trustStore,
                "-Djavax.net.ssl.trustStorePassword=" + PASSWORD);
    }

    @Override
    public void close() {
        process.destroy();
    }
}
