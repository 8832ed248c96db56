package org.tolchain.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tolchain.notice.BadInput;
import org.tolchain.notice.Release;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The {@code tolchain} command. With no subcommand it opens the window. */
@Command(
        name = "tolchain",
        description = "Tolerance analysis for mechanical assemblies. With no command, opens the window.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = TolchainCommand.Version.class,
        subcommands = {
            AnalyzeCommand.class,
            InspectCommand.class,
            ConvertCommand.class,
            ReportCommand.class,
            ReloadCommand.class,
            FitCommand.class,
            AllocateCommand.class,
            RotorCommand.class,
            LookupCommand.class,
            ProcessesCommand.class
        },
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {"0:done", "1:with --check, a stack leaves its limits", "2:bad input", "3:a fault in Tolchain"})
public final class TolchainCommand implements Runnable {
    private static final int BAD_INPUT = 2;
    private static final int FAULT = 3;

    @Parameters(arity = "0..1", paramLabel = "FILE", description = ImportOptions.FILE)
    private @Nullable Path file;

    private final Consumer<Optional<Path>> window;

    private TolchainCommand(Consumer<Optional<Path>> window) {
        this.window = window;
    }

    /** Returns the exit status. */
    public static int execute(
            List<String> arguments, PrintWriter out, PrintWriter err, Consumer<Optional<Path>> window) {
        CommandLine line = new CommandLine(new TolchainCommand(window))
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((e, given) -> {
                    err.println("tolchain: " + e.getMessage());
                    err.println("See \"" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help\".");
                    return BAD_INPUT;
                })
                .setExecutionExceptionHandler((e, command, parsed) -> {
                    if (e instanceof BadInput) {
                        err.println("tolchain: " + e.getMessage());
                        return BAD_INPUT;
                    }
                    e.printStackTrace(err);
                    return FAULT;
                });
        int status = line.execute(arguments.toArray(String[]::new));
        out.flush();
        err.flush();
        return status;
    }

    @Override
    public void run() {
        if (file != null && !Files.exists(file)) {
            throw new BadInput("there is no such file or command; see \"tolchain --help\"").in(file.toString());
        }
        window.accept(Optional.ofNullable(file));
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {Release.name()};
        }
    }
}
