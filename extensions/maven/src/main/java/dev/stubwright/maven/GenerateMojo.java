package dev.stubwright.maven;

import javax.inject.Inject;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.sonatype.plexus.build.incremental.BuildContext;

/** Builds the client of each annotated package among the main sources, if its description has changed. */
@Mojo(
        name = "generate",
        defaultPhase = LifecyclePhase.GENERATE_SOURCES,
        requiresDependencyResolution = ResolutionScope.COMPILE,
        threadSafe = true)
public final class GenerateMojo extends ClientsMojo {
    /** For Maven. */
    @Inject
    public GenerateMojo(BuildContext context) {
        super(context, SourceSet::main);
    }
}
