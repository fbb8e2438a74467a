package dev.stubwright.gradle;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.util.List;
import org.gradle.api.internal.StartParameterInternal;
import org.gradle.api.logging.LogLevel;
import org.gradle.api.logging.configuration.ConsoleOutput;
import org.gradle.api.logging.configuration.WarningMode;
import org.gradle.initialization.DefaultBuildCancellationToken;
import org.gradle.initialization.DefaultBuildRequestContext;
import org.gradle.initialization.DefaultBuildRequestMetaData;
import org.gradle.initialization.NoOpBuildEventConsumer;
import org.gradle.internal.buildoption.Option;
import org.gradle.internal.buildprocess.BuildProcessState;
import org.gradle.internal.classpath.ClassPath;
import org.gradle.internal.instrumentation.agent.AgentStatus;
import org.gradle.internal.logging.LoggingManagerInternal;
import org.gradle.internal.logging.services.LoggingServiceRegistry;
import org.gradle.internal.nativeintegration.services.NativeServices;
import org.gradle.launcher.exec.BuildExecutor;
import org.gradle.launcher.exec.DefaultBuildActionParameters;
import org.gradle.tooling.internal.provider.action.ExecuteBuildAction;

/**
 * Runs each line of standard input as a build: a folder, then tasks and options. After each it prints {@code <<<}, the
 * exit status and the milliseconds of CPU time.
 */
public final class Launcher {
    private Launcher() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        PrintStream out = System.out;
        BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        System.setIn(InputStream.nullInputStream());
        File home = new File(args[0]);
        NativeServices.initializeOnDaemon(home, NativeServices.NativeServicesMode.ENABLED);
        var logging = LoggingServiceRegistry.newCommandLineProcessLogging();
        var log = logging.getFactory(LoggingManagerInternal.class).create();
        log.attachProcessConsole(ConsoleOutput.Plain);
        log.start();
        var gradle = new BuildProcessState(
                true, AgentStatus.disabled(), ClassPath.EMPTY, logging, NativeServices.getInstance());
        for (String line = requests.readLine(); line != null; line = requests.readLine()) {
            StartParameterInternal start = parameters(home, List.of(line.split(" ")));
            log.setLevelInternal(start.getLogLevel());
            long before = cpuMillis();
            boolean succeeded = build(gradle, start);
            long cpu = cpuMillis() - before;
            Thread.sleep(300); // Lets the console catch up.
            out.println("\n<<< " + (succeeded ? 0 : 1) + " " + cpu);
        }
        System.exit(0);
    }

    private static StartParameterInternal parameters(File home, List<String> words) {
        var start = new StartParameterInternal();
        start.setGradleUserHomeDir(home);
        start.setCurrentDir(new File(words.get(0)).getAbsoluteFile());
        start.setTaskNames(
                words.stream().skip(1).filter(word -> !word.startsWith("-")).toList());
        start.setLogLevel(words.contains("--info") ? LogLevel.INFO : LogLevel.LIFECYCLE);
        start.setWarningMode(WarningMode.Fail);
        start.setBuildCacheEnabled(words.contains("--build-cache"));
        start.setConfigurationCache(Option.Value.value(words.contains("--configuration-cache")));
        return start;
    }

    private static boolean build(BuildProcessState gradle, StartParameterInternal start) {
        var environment = new DefaultBuildActionParameters(
                System.getProperties(),
                System.getenv(),
                start.getCurrentDir(),
                start.getLogLevel(),
                false,
                ClassPath.EMPTY);
        var context = new DefaultBuildRequestContext(
                new DefaultBuildRequestMetaData(System.currentTimeMillis()),
                new DefaultBuildCancellationToken(),
                new NoOpBuildEventConsumer());
        return !gradle.getServices()
                .get(BuildExecutor.class)
                .execute(new ExecuteBuildAction(start), environment, context)
                .hasFailure();
    }

    private static long cpuMillis() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis();
    }
}
