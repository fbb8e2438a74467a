package dev.stubwright.benchmarks;

import dev.stubwright.benchmarks.github.GithubClient;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import peer.github.ApiClient;
import peer.github.ApiException;
import peer.github.api.PullsApi;

/** From the start of a JVM to its first typed response and its exit. */
final class ColdStart {
    private static final int RUNS = 21;
    private static final long NUMBER = 1347;

    private ColdStart() {}

    static void compare(Builds builds) throws IOException, InterruptedException {
        builds.ours(Inputs.path("github.json"), "");
        String own = "tests/benchmarks/target/classes:";
        try (CannedServer server = new CannedServer(Inputs.text("pulls-1.json"))) {
            List<Cost> costs = Builds.medians(
                    RUNS,
                    () -> run(Ours.class, own + Inputs.runtimeJars(), server, builds.log()),
                    () -> run(
                            Peers.class,
                            own + Inputs.path("peer-clients.jar") + ":" + Inputs.text("peer-run.txt"),
                            server,
                            builds.log()),
                    () -> run(Ours.class, builds.classes() + ":" + own + Inputs.runtimeJars(), server, builds.log()));
            Table.less(
                    "JVM start to first typed response",
                    "s",
                    costs.get(0).seconds(),
                    costs.get(1).seconds(),
                    1.5);
            Table.less(
                    "The same with all of GitHub, against our one tag",
                    "s",
                    costs.get(2).seconds(),
                    costs.get(0).seconds(),
                    1 / 1.1);
        }
    }

    private static Cost run(Class<?> main, String classPath, CannedServer server, Path log)
            throws IOException, InterruptedException {
        return Cost.of(log, List.of("java", "-cp", classPath, main.getName(), server.url()))
                .orThrow(log);
    }

    /** The program with Stubwright's client. */
    public static final class Ours {
        private Ours() {}

        public static void main(String[] args) {
            GithubClient client = GithubClient.builder().baseUrl(args[0]).build();
            System.exit(client.pulls().list("o", "r").send().get(0).number() == NUMBER ? 0 : 1);
        }
    }

    /** The program with the peer's client. */
    public static final class Peers {
        private Peers() {}

        public static void main(String[] args) throws ApiException {
            ApiClient client = new ApiClient();
            client.updateBaseUri(args[0]);
            long number = new PullsApi(client)
                    .pullsList("o", "r", null, null, null, null, null, null, null)
                    .get(0)
                    .getNumber();
            System.exit(number == NUMBER ? 0 : 1);
        }
    }
}
