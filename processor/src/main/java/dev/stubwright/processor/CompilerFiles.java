package dev.stubwright.processor;

import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Proxy;
import java.net.URI;
import java.util.List;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.PackageElement;
import javax.tools.FileObject;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/** Asks the compiler where files are. Each compiler and build tool tells in its own way. */
final class CompilerFiles {
    private static final int MAX_WRAPPERS = 8;

    private final ProcessingEnvironment environment;

    CompilerFiles(ProcessingEnvironment environment) {
        this.environment = environment;
    }

    /** Where the package's {@code package-info.java} is. */
    @Nullable
    URI sourceOf(PackageElement target) {
        String path = target.getQualifiedName().toString().replace('.', '/') + "/package-info.java";
        URI source = sourceFromJavac(target);
        if (source == null) {
            source = resource(StandardLocation.SOURCE_PATH, path);
        }
        return source != null ? source : sourceNearOutput(target, path);
    }

    @Nullable
    URI onClassPath(String name) {
        for (StandardLocation location : List.of(StandardLocation.CLASS_OUTPUT, StandardLocation.CLASS_PATH)) {
            URI found = resource(location, name);
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    private @Nullable URI sourceFromJavac(PackageElement target) {
        ProcessingEnvironment candidate = environment;
        for (int depth = 0; candidate != null && depth < MAX_WRAPPERS; depth++) {
            try {
                TreePath path = Trees.instance(candidate).getPath(target);
                return path == null
                        ? null
                        : path.getCompilationUnit().getSourceFile().toUri();
            } catch (IllegalArgumentException | LinkageError notJavac) {
                candidate = unwrapped(candidate);
            }
        }
        return null;
    }

    /**
     * IntelliJ hands processors a proxy, and Gradle a wrapper with the real environment in a field. Neither is
     * documented, so any failure gives null, and the search goes on from the output folder.
     */
    private static @Nullable ProcessingEnvironment unwrapped(ProcessingEnvironment wrapper) {
        try {
            if (Proxy.isProxyClass(wrapper.getClass())) {
                return (ProcessingEnvironment) Class.forName(
                                "org.jetbrains.jps.javac.APIWrappers",
                                true,
                                wrapper.getClass().getClassLoader())
                        .getMethod("unwrap", Class.class, Object.class)
                        .invoke(null, ProcessingEnvironment.class, wrapper);
            }
            for (Class<?> type = wrapper.getClass(); type != null; type = type.getSuperclass()) {
                for (Field field : type.getDeclaredFields()) {
                    if (field.getType() == ProcessingEnvironment.class && field.trySetAccessible()) {
                        return (ProcessingEnvironment) field.get(wrapper);
                    }
                }
            }
            return null;
        } catch (ReflectiveOperationException | RuntimeException | LinkageError unknownWrapper) {
            return null;
        }
    }

    private @Nullable URI sourceNearOutput(PackageElement target, String path) {
        try {
            // The file is never opened, so it never comes to exist. Only its address is of use.
            FileObject probe = environment
                    .getFiler()
                    .createResource(StandardLocation.CLASS_OUTPUT, "", target.getQualifiedName() + ".probe", target);
            return DocumentFinder.sourceNear(probe.toUri(), path);
        } catch (IOException | IllegalArgumentException | UnsupportedOperationException unknown) {
            return null;
        }
    }

    private @Nullable URI resource(StandardLocation location, String name) {
        try {
            FileObject file = environment.getFiler().getResource(location, "", name);
            file.openInputStream().close();
            return file.toUri();
        } catch (IOException | IllegalArgumentException | UnsupportedOperationException absent) {
            return null;
        }
    }
}
