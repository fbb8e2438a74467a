package dev.stubwright.maven;

import javax.inject.Inject;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.sonatype.plexus.build.incremental.BuildContext;

/** Builds the client of each annotated package among the test sources, if its description has changed. */
@Mojo(
        name = "generate-test",
        defaultPhase = LifecyclePhase.GENERATE_TEST_SOURCES,
        requiresDependencyResolution = ResolutionScope.TEST,
        threadSafe = true)
public final class GenerateTestMojo extends ClientsMojo {
    /** For Maven. */
    @Inject
    public GenerateTestMojo(BuildContext context) {
        super(context, SourceSet::test);
    }
}
