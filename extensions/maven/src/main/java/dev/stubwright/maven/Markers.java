package dev.stubwright.maven;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.sonatype.plexus.build.incremental.BuildContext;

/** Shows problems in an editor. Its marks outlive a build, so the files that have them are kept in a list. */
final class Markers {
    private Markers() {}

    static void replace(BuildContext editor, Path list, List<Problem> problems) throws IOException {
        for (String marked : Files.exists(list) ? Files.readAllLines(list) : List.<String>of()) {
            editor.removeMessages(Path.of(marked).toFile());
        }
        List<Path> files = problems.stream().map(Problem::file).distinct().toList();
        files.forEach(file -> editor.removeMessages(file.toFile()));
        for (Problem problem : problems) {
            int severity = problem.isError() ? BuildContext.SEVERITY_ERROR : BuildContext.SEVERITY_WARNING;
            editor.addMessage(
                    problem.file().toFile(), problem.line(), problem.column(), problem.text(), severity, null);
        }
        Files.write(list, files.stream().map(Path::toString).toList());
    }
}
