package dev.stubwright.release;

import dev.stubwright.conformance.Outcome;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The command behind {@code .ci/release}. */
public final class Guard {
    private Guard() {}

    public static void main(String[] args) throws IOException {
        List<String> checks = args.length == 0 ? List.of("api", "programs", "names") : List.of(args[0]);
        List<String> filters = List.of(args).subList(Math.min(1, args.length), args.length);
        Release release = new Release(Path.of(System.getProperty("release")));
        List<Outcome> outcomes = new ArrayList<>();
        for (String check : checks) {
            List<Outcome> found = switch (check) {
                case "api" -> PublicApi.check(release);
                case "programs" -> ReleasedPrograms.check(release);
                case "names" -> GeneratedNames.check(release, Path.of(System.getProperty("lists")), filters);
                default -> List.of(new Outcome(check, "the checks are api, programs and names"));
            };
            System.out.println(check + ": " + found.size() + " checked");
            outcomes.addAll(found);
        }
        System.exit(Outcome.summarize(outcomes));
    }
}
