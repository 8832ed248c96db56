package org.tolchain.cli;

import org.tolchain.notice.Release;
import org.tolchain.process.UserData;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "about", description = "Prints the version, the data folder and the third-party notices.")
final class AboutCommand extends Subcommand {
    @Option(names = "--schema", description = "Print the JSON Schema of a document instead.")
    private boolean schema;

    @Override
    public Integer call() {
        out().print(
                        schema
                                ? Release.schema()
                                : Release.name() + "\nUser data: " + UserData.folder() + "\n\n" + Release.notices());
        return 0;
    }
}
