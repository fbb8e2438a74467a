package dev.stubwright.maven;

import javax.inject.Inject;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.sonatype.plexus.build.incremental.BuildContext;

/** Builds the client of each annotated package among the test sources, if its description has changed. */
@Mojo(
        name = "generate-test",
        defaultPhase = LifecyclePhase.GENERATE_TEST_SOURCES,
        requiresDependencyResolution = ResolutionScope.TEST,
        threadSafe = true)
public final class GenerateTestMojo extends ClientsMojo {
    /** Leaves these clients out, as it does the tests. */
    @Parameter(property = "maven.test.skip")
    private boolean skip;

    /** For Maven. */
    @Inject
    public GenerateTestMojo(BuildContext context) {
        super(context, SourceSet::test);
    }

    @Override
    public void execute() throws MojoExecutionException, MojoFailureException {
        if (!skip) {
            super.execute();
        }
    }
}
