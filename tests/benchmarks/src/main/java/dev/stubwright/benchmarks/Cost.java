package dev.stubwright.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** What a command took: seconds on the clock, and the most memory that it held. */
record Cost(double seconds, double megabytes, boolean succeeded) {
    /** Runs a JDK tool in a fresh process. */
    static Cost of(Path log, List<String> command) throws IOException, InterruptedException {
        Path memory = log.resolveSibling("memory.txt");
        List<String> timed = new ArrayList<>(List.of("time", "-q", "-f", "%M", "-o", memory.toString()));
        timed.addAll(command);
        long start = System.nanoTime();
        int status = new ProcessBuilder(timed)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start()
                .waitFor();
        double seconds = (System.nanoTime() - start) / 1e9;
        return new Cost(seconds, Long.parseLong(Files.readString(memory).strip()) * 1024 / 1e6, status == 0);
    }

    static Cost median(List<Cost> runs) {
        return new Cost(
                median(runs, Cost::seconds),
                median(runs, Cost::megabytes),
                runs.stream().allMatch(Cost::succeeded));
    }

    private static double median(List<Cost> runs, ToDoubleFunction<Cost> measure) {
        return runs.stream().mapToDouble(measure).sorted().toArray()[runs.size() / 2];
    }

    Cost then(Cost next) {
        return new Cost(seconds + next.seconds, Math.max(megabytes, next.megabytes), succeeded && next.succeeded);
    }

    Cost orThrow(Path log) throws IOException {
        if (!succeeded) {
            throw new IOException("A measured command failed: " + Files.readString(log));
        }
        return this;
    }
}
