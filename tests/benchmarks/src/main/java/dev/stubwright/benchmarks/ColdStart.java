package dev.stubwright.benchmarks;

import dev.stubwright.benchmarks.github.GithubClient;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import peer.github.ApiClient;
import peer.github.ApiException;
import peer.github.api.PullsApi;

/** From the start of a JVM to its first typed response and its exit. */
final class ColdStart {
    private static final int RUNS = 21;
    private static final long NUMBER = 1347;

    private ColdStart() {}

    static void compare(Path work) throws IOException, InterruptedException {
        String own = "tests/benchmarks/target/classes:";
        String peers = own + Inputs.path("peer-clients.jar") + ":";
        Path log = work.resolve("log.txt");
        try (TlsServer server = new TlsServer(work, Inputs.path("pulls-1.json"))) {
            List<Cost> costs = Builds.medians(
                    RUNS,
                    () -> run(Ours.class, own + Inputs.runtimeJars(), server, log),
                    () -> run(Peers.class, peers + Inputs.text("peer-run.txt"), server, log));
            Table.less(
                    "JVM start to first typed response, against `native`",
                    "s",
                    costs.get(0).seconds(),
                    costs.get(1).seconds());
        }
    }

    private static Cost run(Class<?> main, String classPath, TlsServer server, Path log)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("java", "-cp", classPath));
        command.addAll(server.properties());
        command.add(main.getName());
        return Cost.of(log, command).orThrow(log);
    }

    /** The program with Stubwright's client. */
    public static final class Ours {
        private Ours() {}

        public static void main(String[] args) {
            GithubClient client =
                    GithubClient.builder().baseUrl(System.getProperty("server")).build();
            System.exit(client.pulls().list("o", "r").send().get(0).number() == NUMBER ? 0 : 1);
        }
    }

    /** The program with the peer's client. */
    public static final class Peers {
        private Peers() {}

        public static void main(String[] args) throws ApiException {
            ApiClient client = new ApiClient();
            client.updateBaseUri(System.getProperty("server"));
            long number = new PullsApi(client)
                    .pullsList("o", "r", null, null, null, null, null, null, null)
                    .get(0)
                    .getNumber();
            System.exit(number == NUMBER ? 0 : 1);
        }
    }
}
