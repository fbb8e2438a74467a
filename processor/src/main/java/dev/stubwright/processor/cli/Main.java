package dev.stubwright.processor.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.stubwright.processor.Edition;
import dev.stubwright.processor.Generator;
import dev.stubwright.processor.check.Checker;
import dev.stubwright.processor.diagnostic.Diagnostic;
import dev.stubwright.processor.diagnostic.DiagnosticLevel;
import dev.stubwright.processor.diagnostic.Diagnostics;
import dev.stubwright.processor.diagnostic.Rule;
import dev.stubwright.processor.document.LoadedDescription;
import dev.stubwright.processor.document.write.Bundler;
import dev.stubwright.processor.document.write.JsonText;
import dev.stubwright.processor.document.write.YamlText;
import dev.stubwright.processor.emit.SourceFile;
import dev.stubwright.processor.load.Limits;
import dev.stubwright.processor.load.Node;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.Writer;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;

/** The commands {@code check}, {@code bundle} and {@code generate}. */
public final class Main {
    private static final int DONE = 0;
    private static final int FAULTY_DESCRIPTION = 1;
    private static final int WRONG_CALL = 2;

    private static final String HELP = """
            Usage: java -jar stubwright-processor-VERSION-all.jar COMMAND FILE [OPTION]...

            Commands:
              check FILE              Hold a description to its version of the standard.
                --all                 List every finding on one line, with no repeats folded.
              bundle FILE             Write a description and all that it refers to as one
                                      document, on standard output.
                --json                Write JSON instead of YAML.
              generate FILE           Write the Java sources of a client.
                --package PACKAGE     The client's package (required).
                --out DIR             The root of the source tree (required).
                --name NAME           The client's prefix; by default the package's last part.
                --edition NUMBER      The edition of names and types; 1 by default, 2 for new code.
                --tag TAG             Generate only the operations with this tag. *
                --operation ID        Generate only this operation. *

            Options of every command:
              --overlay FILE          Apply an overlay first. *
              --allow-remote PREFIX   Let FILE or a reference fetch URLs with this prefix. *
              --local-copy URL=DIR    Read what is under URL from DIR, relative to FILE. *
              --ignore RULE           Silence a rule. *
              --fail-on RULE          Raise a rule to an error. *
              --help                  Show this text.
            * May be repeated.

            Exit status: 0 if all went well, 1 for errors in the description, 2 for a wrong call.
            """;

    private final CommandLine arguments;
    private final PrintStream out;
    private final PrintStream err;
    private final Diagnostics diagnostics;

    private Main(CommandLine arguments, PrintStream out, PrintStream err) {
        this.arguments = arguments;
        this.out = out;
        this.err = err;
        this.diagnostics = arguments.command().equals("check") ? Diagnostics.forCheck() : new Diagnostics();
    }

    /** Runs one command and exits with its status. */
    public static void main(String[] args) {
        System.exit(run(List.of(args), System.out, System.err));
    }

    static int run(List<String> words, PrintStream out, PrintStream err) {
        if (words.contains("--help") || words.contains("-h") || words.equals(List.of("help"))) {
            out.print(HELP);
            return DONE;
        }
        try {
            return new Main(CommandLine.parse(words), out, err).run();
        } catch (UsageException e) {
            err.println(e.getMessage() + " Try --help.");
            return WRONG_CALL;
        } catch (IOException e) {
            err.println("Cannot write the output: " + e);
            return WRONG_CALL;
        }
    }

    private int run() throws UsageException, IOException {
        diagnostics.configure(arguments.all("--ignore"), arguments.all("--fail-on"));
        if (!diagnostics.hasErrors()) {
            try {
                switch (arguments.command()) {
                    case "check" -> check();
                    case "bundle" -> bundle();
                    default -> generate();
                }
            } catch (OutOfMemoryError e) {
                diagnostics.report(Rule.LIMIT_EXCEEDED, Limits.outOfMemory(arguments.file()));
            }
        }
        if (diagnostics.all().stream().anyMatch(finding -> finding.rule() == Rule.INVALID_OPTION)) {
            print(err);
            return WRONG_CALL;
        }
        if (arguments.command().equals("check")) {
            // The findings are what a check is run for, so they are its output.
            print(out);
            out.println(summary());
        } else {
            print(err);
        }
        return diagnostics.hasErrors() ? FAULTY_DESCRIPTION : DONE;
    }

    private @Nullable LoadedDescription load() throws UsageException {
        List<URI> overlays = new ArrayList<>();
        for (String overlay : arguments.all("--overlay")) {
            overlays.add(existing(overlay));
        }
        return LoadedDescription.load(
                existing(arguments.file()),
                overlays,
                arguments.all("--allow-remote"),
                arguments.all("--local-copy"),
                diagnostics);
    }

    /** A name that names no file is a slip in the call, not a fault of a description. */
    private static URI existing(String fileOrUrl) throws UsageException {
        URI uri = CommandLine.address(fileOrUrl);
        if (!fileOrUrl.startsWith(uri.getScheme() + ":") && !Files.isRegularFile(CommandLine.path(fileOrUrl))) {
            throw new UsageException("There is no file " + fileOrUrl + ".");
        }
        return uri;
    }

    private void check() throws UsageException {
        LoadedDescription description = load();
        if (description != null) {
            Checker.check(description, diagnostics);
        }
    }

    private void bundle() throws UsageException, IOException {
        LoadedDescription description = load();
        Node bundle = description == null ? null : Bundler.bundle(description, diagnostics);
        if (bundle == null || diagnostics.hasErrors()) {
            return;
        }
        Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        if (arguments.has("--json")) {
            JsonText.write(bundle, text);
        } else {
            YamlText.write(bundle, text);
        }
        text.flush();
        if (out.checkError()) {
            throw new IOException("standard output is closed or full");
        }
    }

    private void generate() throws UsageException, IOException {
        Generator.Target target = new Generator.Target(
                arguments.one("--package"),
                arguments.has("--name") ? arguments.one("--name") : "",
                arguments.all("--tag"),
                arguments.all("--operation"),
                Edition.numbered(arguments.has("--edition") ? arguments.one("--edition") : "1", diagnostics),
                List.of(),
                List.of());
        if (!SourceVersion.isName(target.packageName())) {
            throw new UsageException("'" + target.packageName() + "' is no Java package name.");
        }
        Path root = CommandLine.path(arguments.one("--out"));
        LoadedDescription description = load();
        for (SourceFile source :
                description == null ? List.<SourceFile>of() : Generator.generate(description, target, diagnostics)) {
            Path file = root.resolve(source.path());
            Files.createDirectories(requireNonNull(file.getParent()));
            Files.writeString(file, source.text());
        }
    }

    private void print(PrintStream stream) {
        if (arguments.has("--all")) {
            diagnostics.all().forEach(finding -> stream.println(label(finding.severity()) + finding.headline()));
        } else {
            diagnostics.messages().forEach(message -> stream.println(label(message.severity()) + message.text()));
        }
    }

    private static String label(DiagnosticLevel severity) {
        return severity == DiagnosticLevel.ERROR ? "error: " : "warning: ";
    }

    private String summary() {
        long errors = diagnostics.all().stream().filter(Diagnostic::isError).count();
        long warnings = diagnostics.all().size() - errors;
        return errors
                + (errors == 1 ? " error, " : " errors, ")
                + warnings
                + (warnings == 1 ? " warning" : " warnings");
    }
}
