package org.tolchain;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.List;
import org.tolchain.cli.TolchainCommand;
import org.tolchain.ui.Workbench;

/** The jar's entry. It must not extend JavaFX's Application, which would refuse to start from a plain class path. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        // AWT only draws into images here, and must not ask for a display.
        System.setProperty("java.awt.headless", "true");
        PrintWriter out = new PrintWriter(new OutputStreamWriter(System.out, UTF_8));
        PrintWriter err = new PrintWriter(new OutputStreamWriter(System.err, UTF_8));
        System.exit(TolchainCommand.execute(List.of(arguments), out, err, file -> Workbench.open(file)));
    }
}
